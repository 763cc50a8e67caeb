#include "scan.h"

#include <avr/interrupt.h>
#include <stdbool.h>
#include <util/atomic.h>

#include "../lib/flash.h"

#define COUNTS_PER_US (F_CPU / 8000000)

static const IN_FLASH uint16_t lit_us[] = STEP_LIT_US;

picture_t scan_picture;
static uint16_t lit_counts;
static bool is_lit;

ISR(TIMER1_COMPA_vect) {
  scan_light();
  is_lit = true;
}

ISR(TIMER1_COMPB_vect) {
  // After a change to a later match, that one comes in the same slot.
  if (is_lit) scan_darken();
  is_lit = false;
  // Changed at any other time, the match could be missed, and a whole slot lit.
  OCR1B = lit_counts;
}

void scan_start(void) {
  TCCR1A = 0;
  TCCR1B = _BV(WGM12) | _BV(CS11);
  OCR1A = SLOT_US * COUNTS_PER_US - 1;
  OCR1B = lit_counts = FLASH_READ(lit_us[0]) * COUNTS_PER_US - 1;
  TIMSK1 = _BV(OCIE1A) | _BV(OCIE1B);
}

void scan_show(const picture_t *picture) {
  uint16_t counts = FLASH_READ(lit_us[picture->step ? picture->step - 1 : 0]) * COUNTS_PER_US - 1;
  ATOMIC_BLOCK(ATOMIC_FORCEON) {
    scan_picture = picture->step ? *picture : (picture_t){.step = 0};
    lit_counts = counts;
  }
}
