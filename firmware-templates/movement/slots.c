#include "slots.h"

#include <avr/eeprom.h>

#include "../lib/chip.h"

#define TRIM_ADDRESS ((const uint16_t *)4)

// The timer counts at 512 Hz, so a round of five slots is 256 counts: one of 52, and four of 51.
#define ROUND_SLOTS 5
#define SHORT_TOP 50
#define LONG_TOP 51

// A round is owed 256 x trim / 10^7 counts, which is 2 x trim / 78125. That is always under one.
#define DEBT_PER_COUNT 78125L

static int32_t debt_per_round;
static volatile uint8_t waiting;

static uint8_t trimmed_top(void) {
  static int32_t debt;
  debt += debt_per_round;
  if (debt >= DEBT_PER_COUNT) {
    debt -= DEBT_PER_COUNT;
    return LONG_TOP + 1;
  }
  if (debt <= -DEBT_PER_COUNT) {
    debt += DEBT_PER_COUNT;
    return LONG_TOP - 1;
  }
  return LONG_TOP;
}

ISR(TIMER0_COMPA_vect) {
  static uint8_t slot;
  if (++slot == ROUND_SLOTS) slot = 0;
  OCR0A = slot ? SHORT_TOP : trimmed_top();
  waiting++;
}

void slots_start(void) {
  TCCR0A = _BV(WGM01);
  OCR0A = LONG_TOP;
  TCCR0B = _BV(CS01) | _BV(CS00);
  TIMSK = _BV(OCIE0A);
  debt_per_round = 2L * (int16_t)eeprom_read_word(TRIM_ADDRESS);
  sei();
}

void slots_wait(void) {
  SLEEP_UNTIL(waiting);
  cli();
  waiting--;
  sei();
}
