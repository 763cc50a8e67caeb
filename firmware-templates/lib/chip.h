// Start-up and sleep, for the ATtiny25/45/85 and the ATmega328P.
#pragma once

#include <avr/interrupt.h>
#include <avr/sleep.h>

// Undoes what a bootloader or the factory fuses leave behind. Call it first.
void chip_start(void);

// Idles until the condition holds. Only an interrupt may make it true. The chip runs the
// instruction after SEI before any interrupt, so none can slip in between the test and the sleep.
#define SLEEP_UNTIL(condition) \
  do {                         \
    cli();                     \
    while (!(condition)) {     \
      sei();                   \
      sleep_cpu();             \
      cli();                   \
    }                          \
    sei();                     \
  } while (0)
