// The clock's pulse: a tick every 16 ms from Timer0, with idle sleep in between.
//
// design.h: TICK_HOOK_US, if the display needs refreshing more often than that. The timer then
// calls tick_hook() at that period, which must be a multiple of 128 us.
#pragma once

#include <stdint.h>

#define TICK_MS 16
#define MS_TO_TICKS(ms) ((ms) / TICK_MS)

// Counts ticks and wraps. Differences are good for 4 s.
extern volatile uint8_t tick_count;

// Starts the timer and enables interrupts.
void tick_start(void);

// Sleeps until the next tick, unless one has passed since the last call.
void tick_wait(void);

// Supplied by the display. It runs in the timer's interrupt.
void tick_hook(void);
