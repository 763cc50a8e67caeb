// Idle sleep, which chip_start() has enabled.
#pragma once

#include <avr/interrupt.h>
#include <avr/sleep.h>

// Sleeps until the condition holds. Only an interrupt may make it true. The chip runs the
// instruction after SEI before any interrupt, so none can come between the test and the sleep.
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
