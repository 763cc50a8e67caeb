// Gaps from a table, round and round.
//
// design.h: WAVE_GAPS.

#include <avr/pgmspace.h>

#include "../style.h"
#include "design.h"

static const uint8_t GAPS[] PROGMEM = WAVE_GAPS;

void style_start(void) {}

uint16_t style_next_gap(void) {
  static uint8_t next;
  if (next == sizeof GAPS) next = 0;
  return pgm_read_byte(&GAPS[next++]);
}
