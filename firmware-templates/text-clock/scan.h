// Timer1 for a display that the ATmega scans or dims itself. Each slot starts lit, and goes dark
// after a time that depends on the step. Dimming so leaves the rate of the scan as it is.
//
// design.h: SLOT_US, and STEP_LIT_US for each step.
#pragma once

#include "display.h"

// The picture that is being scanned. At step 0 the scan goes on, with no segment lit.
extern picture_t scan_picture;

void scan_start(void);

// For display_show().
void scan_show(const picture_t *picture);

// Supplied by the driver, and called in turn from the timer's interrupts. scan_light() should be
// quick: scan_darken() has the time to get the next character ready.
void scan_light(void);
void scan_darken(void);
