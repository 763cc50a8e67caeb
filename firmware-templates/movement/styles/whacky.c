// One tick in every second, in any of its slots.

#include "../random.h"
#include "../style.h"

void style_start(void) {
  random_start();
}

uint16_t style_next_gap(void) {
  static uint8_t slot;
  uint8_t rest_of_second = SLOTS_PER_SECOND - slot;
  slot = random_below(SLOTS_PER_SECOND);
  return rest_of_second + slot;
}
