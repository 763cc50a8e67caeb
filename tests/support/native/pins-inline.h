// hal/pins.h on this computer: no output goes anywhere, and no button is down.
#pragma once

typedef int pin_t;
#define PIN(port, bit) (bit)

#define IGNORES_PIN(name)              \
  ALWAYS_INLINE void name(pin_t pin) { \
    (void)pin;                         \
  }

IGNORES_PIN(pin_output_high)
IGNORES_PIN(pin_output_low)
IGNORES_PIN(pin_input_pullup)
IGNORES_PIN(pin_high)
IGNORES_PIN(pin_low)

ALWAYS_INLINE bool pin_is_high(pin_t pin) {
  (void)pin;
  return true;
}
