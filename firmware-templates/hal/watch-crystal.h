// A chip that runs from a 32.768 kHz crystal and a battery.
//
// In such a build, tick_start() and tick_wait() of tick.h count ticks of 0.1 s, and the ticks that
// passed while the caller was busy are made up at once. tick_start() also switches off all that
// draws current, and pulls up the pins that are no outputs by then. There is no tick_count.
#pragma once

#include <stdint.h>

// In steps of 0.1 ppm. Positive slows the clock. Call it before tick_start().
void watch_crystal_trim(int16_t steps);
