// A burst of quick ticks, and then a rest until the time has caught up.

#include "../random.h"
#include "../style.h"

#define MAX_BURST_TICKS 30
#define QUICK_GAP 2

void style_start(void) {
  random_start();
}

uint16_t style_next_gap(void) {
  static uint8_t burst, ticks_left;
  if (!ticks_left) ticks_left = burst = 1 + random_below(MAX_BURST_TICKS);
  return --ticks_left ? QUICK_GAP : QUICK_GAP + burst * (SLOTS_PER_SECOND - QUICK_GAP);
}
