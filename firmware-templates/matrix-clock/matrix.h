// Adafruit's bicolour 8x8 backpacks, one below the other, at addresses from 70 up.
//
// design.h: QUARTER_TURNS, which has for each backpack how far its picture is turned clockwise.
#pragma once

#include <stdint.h>

// Both together are orange.
enum { GREEN = 1, RED = 2, ORANGE = GREEN | RED };

void matrix_clear(void);

// Adds the colour to a row's dots, counted from the top. Bit 0 of `dots` is the left column.
void matrix_light(uint8_t row, uint8_t dots, uint8_t colour);

// Sends the picture with that duty. 0 is dark.
void matrix_show(uint8_t sixteenths);
