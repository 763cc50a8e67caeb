// Shows how a panel is wired, on a chip with no UART.
//
// Holding the colour button at power-up lights LED 0 alone, and each press lights the next, also
// beyond the design's panel. Without a colour button, the minute button serves.
#pragma once

// Call it once, at power-up. It returns at once if the button is up, or else after five minutes
// with no press, so that a clock whose button was leant on finds its way back to the time.
void wiring_button_run(void);
