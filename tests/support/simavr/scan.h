// A clock that scans two pairs of digits through a dimmer. It prints each pulse that comes out.
#pragma once

#include "pin.h"

// For each pair: the input's port letter and bit, and the output's pin.
void scan_wire(avr_t *avr, int pair, char port, int bit, pin_t output);

// From the next pulse on, the inputs go low in turn. One that outlasts its turn stays low.
void scan_start(avr_t *avr, long low_us, long turn_us);

// Call it after every instruction.
void scan_step(const avr_t *avr);
