// A timer for a display that the board multiplexes or dims itself.
//
// It divides time into slots. Each slot starts lit, and goes dark after a time that can be changed.
// design.h: SLOT_US.
#pragma once

#include <stdint.h>

void scan_timer_start(uint16_t lit_us);

// Call it with interrupts off. It takes effect within a slot.
void scan_timer_set(uint16_t lit_us);

// The display's driver supplies these, and the timer's interrupts call them in turn. scan_light()
// should be quick: scan_darken() has the time to get the next character ready.
void scan_light(void);
void scan_darken(void);
