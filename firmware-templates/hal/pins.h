// Digital pins. design.h names each one, as in `#define LED_PIN PIN(PORTD, 6)`.
//
// A pin must be a constant. Each function then changes only that pin, with instructions that no
// interrupt can split, so a handler may use the rest of the port.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define ALWAYS_INLINE static inline __attribute__((always_inline))

// The platform defines pin_t, PIN() and the next six functions.
#include "pins-inline.h"

// These set the level before the direction, so that the pin never shows the other level.
ALWAYS_INLINE void pin_output_high(pin_t pin);
ALWAYS_INLINE void pin_output_low(pin_t pin);

ALWAYS_INLINE void pin_input_pullup(pin_t pin);

ALWAYS_INLINE void pin_high(pin_t pin);
ALWAYS_INLINE void pin_low(pin_t pin);
ALWAYS_INLINE bool pin_is_high(pin_t pin);

ALWAYS_INLINE void pin_set(pin_t pin, bool is_high) {
  if (is_high) {
    pin_high(pin);
  } else {
    pin_low(pin);
  }
}

ALWAYS_INLINE void pin_pulse(pin_t pin) {
  pin_high(pin);
  pin_low(pin);
}

// Sends the top bit first. The receiver takes each bit as the clock rises.
ALWAYS_INLINE void pin_shift_out(pin_t data, pin_t clock, uint8_t byte) {
  for (uint8_t bits = 8; bits; bits--) {
    pin_low(data);
    if (byte & 0x80) pin_high(data);
    pin_high(clock);
    byte <<= 1;
    pin_low(clock);
  }
}
