// The registers and the bus of a MAX7219 or MAX7221.
//
// design.h: DATA_PIN, CLOCK_PIN and LOAD_PIN.
#pragma once

#include "../hal/pins.h"
#include "design.h"

// AWAKE is the datasheet's shutdown register, in which 0 shuts the chip down.
enum { DIGIT_0 = 0x01, DECODE = 0x09, INTENSITY, SCAN_LIMIT, AWAKE, TEST = 0x0f };

static inline void max72xx_start(void) {
  pin_output_high(LOAD_PIN);
  pin_output_low(DATA_PIN);
  pin_output_low(CLOCK_PIN);
}

// A frame is LOAD low, a call of this for each chip, the farthest first, and LOAD high.
static inline void max72xx_shift(uint8_t address, uint8_t value) {
  pin_shift_out(DATA_PIN, CLOCK_PIN, address);
  pin_shift_out(DATA_PIN, CLOCK_PIN, value);
}
