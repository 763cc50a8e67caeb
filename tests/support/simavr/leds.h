// A WS2812 chain. It prints each frame as it latches, with the timing that it saw.
#pragma once

#include "pin.h"

extern bool leds_are_printed;

// Call it after every instruction.
void leds_step(const avr_t *avr, pin_t data);
