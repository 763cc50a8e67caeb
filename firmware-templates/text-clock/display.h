// What a display's driver supplies. There is one in drivers/ for each display.
//
// design.h: CHARACTERS and GLYPH_BYTES, and the driver's own pins.
#pragma once

#include <stdint.h>

#include "design.h"

typedef struct {
  uint8_t cells[CHARACTERS][GLYPH_BYTES];  // from the left, each as GLYPHS has it
  uint8_t step;                            // brightness: 1 is the dimmest, and 0 is dark
} picture_t;

// Called first of all, with interrupts off. It leaves the display dark.
void display_start(void);

// Called on each change, and twice a second in any case. Set up the whole chip each time, so that
// it recovers from noise or a loose wire.
void display_show(const picture_t *picture);
