// Ticks at a steady rate, each in the slot in which it falls due.
//
// design.h: a gap is GAP_SLOTS + GAP_REMAINDER / GAP_DIVISOR slots. QUICK_TICKS ticks, QUICK_GAP
// slots apart, come first, to show that a very slow clock is alive.

#include "../style.h"
#include "design.h"

static uint8_t quick_ticks;

void style_start(void) {
  quick_ticks = QUICK_TICKS;
}

uint16_t style_next_gap(void) {
  static uint32_t remainder;
  if (quick_ticks) {
    quick_ticks--;
    return QUICK_GAP;
  }
  remainder += GAP_REMAINDER;
  if (remainder < GAP_DIVISOR) return GAP_SLOTS;
  remainder -= GAP_DIVISOR;
  return GAP_SLOTS + 1;
}
