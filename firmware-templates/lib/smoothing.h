// A low-pass filter for the light sensor, in fixed point. It settles exactly on a steady reading.
//
// A reading that continues in the direction of the last change is always accepted. One that
// reverses is accepted beyond the guard band, or after 3 s: at night, one count is a real change.
// design.h: SMOOTHING_RISE and SMOOTHING_FALL, the filter's coefficients in Q16 for a rising and a
// falling ADC value; and SMOOTHING_GUARD_COUNTS.
#pragma once

#include <stdint.h>

#define SMOOTHING_SAMPLE_MS 64

// Takes an ADC value, and returns the filtered one. The first passes unfiltered.
uint16_t smoothing_step(uint16_t counts);
