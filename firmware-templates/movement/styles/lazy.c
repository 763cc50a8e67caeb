// A burst of quick ticks, and then a rest until the time has caught up.

#include "../random.h"
#include "../style.h"

#define LONGEST_BURST 30
#define QUICK_GAP 2

void style_start(void) {
  random_start();
}

uint16_t style_next_gap(void) {
  static uint8_t burst, left;
  if (!left) left = burst = 1 + random_below(LONGEST_BURST);
  return --left ? QUICK_GAP : QUICK_GAP + burst * (SLOTS_PER_SECOND - QUICK_GAP);
}
