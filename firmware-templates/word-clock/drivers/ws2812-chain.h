// Sends the canvas to a chain of LEDs, in the order in which they are wired. It supplies all of
// display.h except display_show().
//
// With dithering, the timer's interrupt sends the frames, so that their rate is steady.
// design.h: the PANEL_ constants, and DITHER_DEPTH.
#pragma once

#include <stdint.h>

// Sets one channel of a blend's colour, in the steps of lib/colour.h. display_resume() shows it.
void chain_set_blend(uint8_t blend, uint8_t channel, uint16_t steps);
