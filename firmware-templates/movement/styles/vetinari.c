// One second in four lasts a slot too long. An extra tick in every tenth of those makes up for it.

#include "../random.h"
#include "../style.h"

#define LONG_SECOND_ODDS 4
#define LONG_SECOND (SLOTS_PER_SECOND + 1)
#define EXTRA_TICK_GAP 2

void style_start(void) {
  random_start();
}

uint16_t style_next_gap(void) {
  static uint8_t late_slots;
  if (late_slots == SLOTS_PER_SECOND) {
    late_slots = 0;
    return LONG_SECOND - EXTRA_TICK_GAP;
  }
  if (random_below(LONG_SECOND_ODDS)) return SLOTS_PER_SECOND;
  return ++late_slots == SLOTS_PER_SECOND ? EXTRA_TICK_GAP : LONG_SECOND;
}
