// Shows how a panel is wired, on a chip with no UART.
//
// Holding the colour button at power-up lights LED 0 alone, and each press lights the next, also
// beyond the design's panel. Without a colour button, the minute button does this.
#pragma once

// Call it once, at power-up. It returns at once if the button is up, or else after five minutes
// with no press, so that a clock whose button was held by accident returns to the time.
void wiring_button_run(void);
