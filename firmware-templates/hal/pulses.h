// Copies each of two active-low inputs to its output, and ends the output pulse early.
//
// Nothing can stretch an output pulse, and the two outputs are never low at once. An output pulse
// ends with its input pulse at the latest. The rest of the program runs in the gaps.
//
// design.h: INPUT_1_PIN, INPUT_2_PIN, OUTPUT_1_PIN and OUTPUT_2_PIN.
#pragma once

#include <stdint.h>

// The outputs stay high until a pulse has been measured and a level given.
void pulses_start(void);

// Sets the share of each pulse to keep, from 0 to 65535, to the nearest two cycles. Only 0 is dark.
// Call it once a tick, so that it follows the width of the inputs.
void pulses_set_level(uint16_t level);
