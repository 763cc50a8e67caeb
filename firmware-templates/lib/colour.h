// Dims an LED's colour and keeps its hue.
//
// The brightest channel is rounded to a step first, and the others follow it, so all channels move
// together. A step is 1/255 of full light, or a DITHER_DEPTH-th of that.
// design.h: LED_CHANNELS and DITHER_DEPTH (1, 2 or 4).
#pragma once

#include <stdint.h>

#include "../hal/flash.h"
#include "design.h"

typedef struct {
  uint16_t full_steps;           // the brightest channel, undimmed
  uint8_t min_steps;             // with fewer, a channel that the hue needs would go out
  uint8_t shares[LED_CHANNELS];  // linear, in the order of the wire; the brightest has 255
} colour_t;

// Only a level of 0 gives darkness.
void colour_dim(const TO_FLASH colour_t *colour, uint16_t level, uint16_t steps[LED_CHANNELS]);
