// It takes the place of tick.c, on an ATtiny25, 45 or 85.

#include "../watch-crystal.h"

#include <avr/power.h>

#include "../tick.h"
#include "sleep.h"

#ifndef TIMER0_COMPA_vect
#error This chip has no TIMER0_COMPA_vect. Put the name of that interrupt here.
#endif

// PB3 and PB4 belong to the crystal.
#define FREE_PINS (_BV(PB0) | _BV(PB1) | _BV(PB2))

// The timer counts at 512 Hz, so a round of five ticks is 256 counts: one of 52, and four of 51.
#define ROUND_TICKS 5
#define SHORT_TOP 50
#define LONG_TOP 51

// The trim adds 256 x trim / 10^7 counts to a round, which is 2 x trim / 78125. That is always less
// than one count, so the fractions are summed until they make one.
#define FRACTIONS_PER_COUNT 78125L

static int32_t fractions_per_round;
static volatile uint8_t pending_ticks;

static uint8_t trimmed_top(void) {
  static int32_t fractions;
  fractions += fractions_per_round;
  if (fractions >= FRACTIONS_PER_COUNT) {
    fractions -= FRACTIONS_PER_COUNT;
    return LONG_TOP + 1;
  }
  if (fractions <= -FRACTIONS_PER_COUNT) {
    fractions += FRACTIONS_PER_COUNT;
    return LONG_TOP - 1;
  }
  return LONG_TOP;
}

ISR(TIMER0_COMPA_vect) {
  static uint8_t tick_in_round;
  if (++tick_in_round == ROUND_TICKS) tick_in_round = 0;
  OCR0A = tick_in_round ? SHORT_TOP : trimmed_top();
  pending_ticks++;
}

static void save_power(void) {
  // An open input draws more than the whole sleeping chip.
  PORTB |= FREE_PINS & ~DDRB;
  ACSR = _BV(ACD);
  power_adc_disable();
  power_usi_disable();
  power_timer1_disable();
}

void watch_crystal_trim(int16_t steps) {
  fractions_per_round = 2L * steps;
}

void tick_start(void) {
  TCCR0A = _BV(WGM01);
  OCR0A = LONG_TOP;
  TCCR0B = _BV(CS01) | _BV(CS00);
  TIMSK = _BV(OCIE0A);
  sei();
  save_power();
}

void tick_wait(void) {
  SLEEP_UNTIL(pending_ticks);
  cli();
  pending_ticks--;
  sei();
}
