// Up to three debounced buttons to ground: hour, minute, and one for the display's own use.
//
// design.h: HOUR_BUTTON_PIN, MINUTE_BUTTON_PIN and MODE_BUTTON_PIN, each only if fitted. A button
// that also has an _ADC channel is read by the ADC. LADDER_PIN and LADDER_ADC are for a resistor
// ladder, which puts hour (near 0 V) and minute (near half of Vcc) on one pin.
#pragma once

#include <stdint.h>

enum {
  BUTTON_HOUR = 1,
  BUTTON_MINUTE = 2,
  BUTTON_MODE = 4,
  BUTTON_REPEAT = 8,  // added when hour or minute is held alone: after 0.5 s, five times a second
  BUTTON_LONG = 16,   // added once, when anything else has been held for 2 s
};

// The buttons that are down.
extern uint8_t buttons_held;

void buttons_start(void);

// The buttons that are down at this instant, not debounced.
uint8_t buttons_read(void);

// Call it once a tick. It returns an event, or 0: after a press, all the buttons that are down.
// Once one of several buttons has been released, those that are still held cause no more events.
uint8_t buttons_tick(void);
