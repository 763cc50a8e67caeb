// Prints each high pulse on the two ends of a coil.
#pragma once

#include "pin.h"

extern pin_t coil_ends[2];

void coil_step(const avr_t *avr);
