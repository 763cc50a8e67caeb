// Brings the line to the display, at the nearest brightness that the display has.
//
// design.h: STEP_LEVELS, the least level of each step, rising.
#pragma once

#include <stdint.h>

// Takes what the line holds now, with its cell `first` at the left. That may lie outside the line.
void screen_draw(int8_t first);

// Call it once a tick.
void screen_tick(uint16_t level);
