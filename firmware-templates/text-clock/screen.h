// Copies the visible part of the line to the display.
#pragma once

#include <stdint.h>

// Takes what the line holds now, with its cell `first` at the left. That may lie outside the line.
void screen_draw(int8_t first);

// Call it once a tick, with the step of brightness.
void screen_tick(uint8_t step);
