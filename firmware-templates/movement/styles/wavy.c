// Gaps from a table, round and round.
//
// design.h: WAVE_GAPS.

#include "../../lib/flash.h"
#include "../style.h"
#include "design.h"

static const IN_FLASH uint8_t GAPS[] = WAVE_GAPS;

void style_start(void) {}

uint16_t style_next_gap(void) {
  static uint8_t next;
  if (next == sizeof GAPS) next = 0;
  return FLASH_READ(GAPS[next++]);
}
