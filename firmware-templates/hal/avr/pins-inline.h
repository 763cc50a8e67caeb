// hal/pins.h on an AVR, where a constant pin makes each access one SBI, CBI, SBIS or SBIC.
#pragma once

#include <avr/io.h>

// The address of the pin's PORT register, times eight, plus its bit.
typedef uint16_t pin_t;
#define PIN(port, bit) ((pin_t)(_SFR_MEM_ADDR(port) * 8 + (bit)))

// A port's PIN, DDR and PORT registers follow each other in that order.
#define PORT_OF(pin) _SFR_MEM8((pin) / 8)
#define DDR_OF(pin) _SFR_MEM8((pin) / 8 - 1)
#define INPUT_OF(pin) _SFR_MEM8((pin) / 8 - 2)
#define BIT_OF(pin) ((pin) % 8)
#define MASK_OF(pin) ((uint8_t)_BV(BIT_OF(pin)))

ALWAYS_INLINE void pin_high(pin_t pin) {
  PORT_OF(pin) |= MASK_OF(pin);
}

ALWAYS_INLINE void pin_low(pin_t pin) {
  PORT_OF(pin) &= ~MASK_OF(pin);
}

ALWAYS_INLINE bool pin_is_high(pin_t pin) {
  return INPUT_OF(pin) & MASK_OF(pin);
}

ALWAYS_INLINE void pin_output_high(pin_t pin) {
  pin_high(pin);
  DDR_OF(pin) |= MASK_OF(pin);
}

ALWAYS_INLINE void pin_output_low(pin_t pin) {
  pin_low(pin);
  DDR_OF(pin) |= MASK_OF(pin);
}

ALWAYS_INLINE void pin_input_pullup(pin_t pin) {
  DDR_OF(pin) &= ~MASK_OF(pin);
  pin_high(pin);
}
