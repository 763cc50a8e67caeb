// The main loop's time base: a tick every 16 ms, with idle sleep in between.
//
// design.h: FAST_TICK_US, if the display needs refreshing more often than that. The timer then
// calls fast_tick() at that period, which must be a multiple of 128 us.
#pragma once

#include <stdint.h>

#define TICK_MS 16
#define MS_TO_TICKS(ms) ((ms) / TICK_MS)

// Counts ticks, and wraps after 4 s. Cast the difference of two counts to uint8_t.
extern volatile uint8_t tick_count;

// Starts the timer and enables interrupts.
void tick_start(void);

// Sleeps until the next tick, unless one has passed since the last call.
void tick_wait(void);

// The display's driver supplies it. It runs in the timer's interrupt.
void fast_tick(void);
