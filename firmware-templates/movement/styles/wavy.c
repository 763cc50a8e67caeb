// Gaps from a table, repeated without end.
//
// design.h: WAVE_GAPS.

#include "../../hal/flash.h"
#include "../style.h"
#include "design.h"

static const IN_FLASH uint8_t gaps[] = WAVE_GAPS;

void style_start(void) {}

uint16_t style_next_gap(void) {
  static uint8_t next;
  if (next == sizeof gaps) next = 0;
  return FLASH_READ(gaps[next++]);
}
