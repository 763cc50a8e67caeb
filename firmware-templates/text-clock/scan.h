// For a display that the board multiplexes or dims itself. The step of brightness sets how long
// each slot of hal/scan-timer.h is lit, so dimming leaves the rate of the scan as it is.
//
// design.h: STEP_LIT_US, which has that time for each step.
#pragma once

#include "../hal/scan-timer.h"
#include "display.h"

// The picture that is being scanned. At step 0 the scan goes on, with no segment lit.
extern picture_t scan_picture;

void scan_start(void);

// Call it from display_show().
void scan_show(const picture_t *picture);
