// How bright a clock should be: the curve's level for the room or for the time of day.
//
// design.h: BRIGHTNESS_FROM_SENSOR (1 or 0), with SENSOR_ADC or else BRIGHTNESS_UNSET_MINUTE, the
// minute whose level is used while the time is unknown.
#pragma once

#include <stdint.h>

// Call it once a tick. The level is linear, from 0 to 65535, and valid from the first call.
uint16_t brightness_tick(void);

// For a display with only a few brightnesses: 1 is the dimmest, and 0 is dark.
// design.h: STEP_LEVELS, the lowest level of each step, in rising order.
uint8_t brightness_step(uint16_t level);
