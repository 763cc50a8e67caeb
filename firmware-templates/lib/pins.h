// Output pins by the name that design.h gives them. Each of these changes only its own pin, in one
// instruction, so an interrupt may use the rest of the port.
#pragma once

#include <avr/io.h>

#define PIN_HIGH(name) (name##_PORT |= _BV(name##_BIT))
#define PIN_LOW(name) (name##_PORT &= ~_BV(name##_BIT))
#define PIN_SET(name, high) \
  ((high) ? (name##_PORT |= _BV(name##_BIT)) : (name##_PORT &= ~_BV(name##_BIT)))
#define PIN_PULSE(name) (name##_PORT |= _BV(name##_BIT), name##_PORT &= ~_BV(name##_BIT))

#define PIN_START_LOW(name) (name##_PORT &= ~_BV(name##_BIT), name##_DDR |= _BV(name##_BIT))
#define PIN_START_HIGH(name) (name##_PORT |= _BV(name##_BIT), name##_DDR |= _BV(name##_BIT))

// Top bit first, each taken as the clock rises.
#define PIN_SHIFT_OUT(data, clock, byte)                    \
  for (uint8_t rest_ = (byte), bits_ = 8; bits_; bits_--) { \
    data##_PORT &= ~_BV(data##_BIT);                        \
    if (rest_ & 0x80) data##_PORT |= _BV(data##_BIT);       \
    clock##_PORT |= _BV(clock##_BIT);                       \
    rest_ <<= 1;                                            \
    clock##_PORT &= ~_BV(clock##_BIT);                      \
  }
