// A pin of the simulated chip, reached through its three registers.
#pragma once

#include <simavr/sim_avr.h>
#include <stdbool.h>

typedef struct {
  uint8_t *input;  // PINx, which DDRx and PORTx follow; NULL for a pin that is not wired
  uint8_t mask;
} pin_t;

static inline bool pin_is_output(pin_t pin) {
  return pin.input[1] & pin.mask;
}

// Driven high, or pulled up.
static inline bool pin_is_raised(pin_t pin) {
  return pin.input[2] & pin.mask;
}

// Sets what the chip reads. It holds until the chip next writes to the port.
static inline void pin_present(pin_t pin, bool high) {
  *pin.input = high ? *pin.input | pin.mask : *pin.input & ~pin.mask;
}

static inline double now_us(const avr_t *avr) {
  return avr->cycle * 1e6 / avr->frequency;
}
