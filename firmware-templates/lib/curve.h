// The dimming curve, as straight lines between points.
//
// design.h: CURVE_POINTS, pairs of input and level, which span every input that can occur.
// The input is the sensor's ADC value or, with a schedule, the minute of the day.
#pragma once

#include <stdint.h>

// Returns the linear share of the display's full light, from 0 to 65535. Apply no gamma to it.
uint16_t curve_level(uint16_t input);
