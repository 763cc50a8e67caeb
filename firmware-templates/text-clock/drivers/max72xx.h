// The registers and the bus of a MAX7219 or MAX7221.
//
// design.h: the pins DATA, CLOCK and LOAD.
#pragma once

#include "../../lib/pins.h"
#include "design.h"

enum { DIGIT_0 = 0x01, DECODE = 0x09, INTENSITY, SCAN_LIMIT, AWAKE, TEST = 0x0f };

static inline void max72xx_start(void) {
  PIN_START_HIGH(LOAD);
  PIN_START_LOW(DATA);
  PIN_START_LOW(CLOCK);
}

// A frame is LOAD low, one of these for each chip from the farthest, and LOAD high.
static inline void max72xx_shift(uint8_t address, uint8_t value) {
  PIN_SHIFT_OUT(DATA, CLOCK, address);
  PIN_SHIFT_OUT(DATA, CLOCK, value);
}
