// Sends the canvas to the LEDs, in the order in which they are wired.
//
// With dithering, the timer's interrupt sends the frames, so that nothing else disturbs their beat.
// design.h: the PANEL_ constants, LED_COUNT and DITHER_DEPTH.
#pragma once

#include <stdint.h>

#include "design.h"

// Stops the dithering, for as long as the canvas and the shades do not match. Until panel_show().
void panel_hold(void);

// In the steps of lib/colour.h.
void panel_set_shade(uint8_t shade, uint8_t channel, uint16_t steps);

void panel_show(void);

// Lights the one LED at that place in the chain, or none if it is not among the first `count`.
void panel_show_one(uint16_t led, uint16_t count);
