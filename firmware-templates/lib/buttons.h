// Up to three debounced buttons to ground: hour, minute, and one for the display's own use.
//
// design.h: the pins HOUR_BUTTON, MINUTE_BUTTON and MODE_BUTTON, each only if fitted. One with an
// _ADC channel is read by the ADC. LADDER stands for hour (near 0 V) and minute (near half of Vcc)
// on one pin.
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

// The buttons that are down at this instant, bounces and all.
uint8_t buttons_read(void);

// Call it once a tick. When a button has gone down, it gives all that are; mostly it gives 0.
// Once one of several has been let go, those that are still held give nothing more.
uint8_t buttons_tick(void);
