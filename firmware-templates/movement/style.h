// The rhythm of the ticks. Each file in styles/ is one, and a build takes one of them.
#pragma once

#include <stdint.h>

#define SLOTS_PER_SECOND 10

void style_start(void);

// How many slots lie between the last tick, or power-up, and the next. At least one.
uint16_t style_next_gap(void);
