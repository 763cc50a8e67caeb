// Timer0.

#include "../tick.h"

#include "design.h"
#include "sleep.h"

#define TICK_US (TICK_MS * 1000U)

#ifdef FAST_TICK_US
#define TIMER_US FAST_TICK_US
#else
#define TIMER_US TICK_US
#endif

#define TIMER_CYCLES (F_CPU / 1000000 * TIMER_US)

#if TIMER_CYCLES <= 256UL * 256
#define PRESCALER 256
#define PRESCALER_BITS _BV(CS02)
#else
#define PRESCALER 1024
#define PRESCALER_BITS (_BV(CS02) | _BV(CS00))
#endif

#ifndef TIMER0_COMPA_vect
#error This chip has no TIMER0_COMPA_vect. Put the name of that interrupt here.
#endif

// A chip with one mask register for all of its timers gives it no number.
#ifndef TIMSK0
#define TIMSK0 TIMSK
#endif

volatile uint8_t tick_count;

ISR(TIMER0_COMPA_vect) {
#ifdef FAST_TICK_US
  static uint16_t elapsed_us;
  fast_tick();
  elapsed_us += TIMER_US;
  if (elapsed_us < TICK_US) return;
  elapsed_us -= TICK_US;
#endif
  tick_count++;
}

void tick_start(void) {
  TCCR0A = _BV(WGM01);
  TCCR0B = PRESCALER_BITS;
  OCR0A = TIMER_CYCLES / PRESCALER - 1;
  TIMSK0 = _BV(OCIE0A);
  sei();
}

void tick_wait(void) {
  static uint8_t last_count;
  SLEEP_UNTIL(tick_count != last_count);
  last_count = tick_count;
}
