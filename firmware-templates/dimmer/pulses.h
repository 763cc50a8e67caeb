// Passes each of two active-low inputs to its output, and ends the pulse early.
//
// The pin-change interrupt stays for the whole of an input's pulse, and counts CPU cycles. So
// nothing can stretch an output, both are never low at once, and the rest of the program runs in
// the gaps. An output ends with its input, whatever was planned.
//
// design.h: the pins INPUT_1, INPUT_2, OUTPUT_1 and OUTPUT_2, and INPUT_1_PCMSK and INPUT_2_PCMSK.
#pragma once

#include <stdint.h>

// The outputs stay high until a pulse has been measured and a level given.
void pulses_start(void);

// Sets the 65536ths of each pulse to keep, to the nearest two cycles. Only 0 is dark. Call it once
// a tick, so that it follows the width of the inputs.
void pulses_keep(uint16_t level);
