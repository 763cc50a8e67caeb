// One second in four lasts a slot too long. An extra tick in every tenth of those makes up for it.

#include "../random.h"
#include "../style.h"

#define ODDS 4
#define LONG_SECOND (SLOTS_PER_SECOND + 1)
#define STUTTER 2

void style_start(void) {
  random_start();
}

uint16_t style_next_gap(void) {
  static uint8_t late_slots;
  if (late_slots == SLOTS_PER_SECOND) {
    late_slots = 0;
    return LONG_SECOND - STUTTER;
  }
  if (random_below(ODDS)) return SLOTS_PER_SECOND;
  return ++late_slots == SLOTS_PER_SECOND ? STUTTER : LONG_SECOND;
}
