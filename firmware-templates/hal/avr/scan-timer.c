// Timer1, which must have 16 bits.

#include "../scan-timer.h"

#include <avr/interrupt.h>
#include <stdbool.h>

#include "design.h"

#if !defined(TIMER1_COMPA_vect) || !defined(TIMER1_COMPB_vect)
#error This chip has no TIMER1_COMPA_vect or TIMER1_COMPB_vect. Put their names here.
#endif

#define COUNTS_PER_US (F_CPU / 8000000)

static uint16_t lit_counts;
static bool is_lit;

ISR(TIMER1_COMPA_vect) {
  scan_light();
  is_lit = true;
}

ISR(TIMER1_COMPB_vect) {
  // When OCR1B has just been raised, this interrupt comes a second time in the same slot.
  if (is_lit) scan_darken();
  is_lit = false;
  // If OCR1B changed at any other time, the match could be missed, and a whole slot be lit.
  OCR1B = lit_counts;
}

void scan_timer_set(uint16_t lit_us) {
  lit_counts = lit_us * COUNTS_PER_US - 1;
}

void scan_timer_start(uint16_t lit_us) {
  scan_timer_set(lit_us);
  TCCR1A = 0;
  TCCR1B = _BV(WGM12) | _BV(CS11);
  OCR1A = SLOT_US * COUNTS_PER_US - 1;
  OCR1B = lit_counts;
  TIMSK1 = _BV(OCIE1A) | _BV(OCIE1B);
}
