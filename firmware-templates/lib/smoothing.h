// Calms the light sensor's readings, in fixed point, and ends exactly on a steady one.
//
// A reading that goes on in the direction of the last change always counts. One that turns back
// counts beyond the guard band, or once it has lasted 3 s: at night, one count is a real change.
// design.h: SMOOTHING_RISE and SMOOTHING_FALL, the 65536ths of the way that one sample covers when
// the ADC value rises or falls, and SMOOTHING_GUARD_COUNTS.
#pragma once

#include <stdint.h>

#define SMOOTHING_SAMPLE_MS 64

// Takes an ADC value and gives one. The first is taken as it is.
uint16_t smoothing_step(uint16_t counts);
