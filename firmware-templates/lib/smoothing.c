#include "smoothing.h"

#include <stdbool.h>
#include <stdlib.h>

#include "design.h"

#define MAX_IGNORED_SAMPLES (3072 / SMOOTHING_SAMPLE_MS)

static uint16_t accepted;

static uint16_t apply_guard_band(uint16_t counts) {
  static int8_t direction;
  static uint8_t ignored_samples;
  int16_t change = counts - accepted;
  int8_t new_direction = change > 0 ? 1 : -1;
  int16_t threshold = new_direction == -direction ? SMOOTHING_GUARD_COUNTS : 0;
  if (change && abs(change) <= threshold && ++ignored_samples < MAX_IGNORED_SAMPLES)
    return accepted;
  ignored_samples = 0;
  if (change) direction = new_direction;
  accepted = counts;
  return accepted;
}

// All in Q16. The step is at least 1 and at most the distance, unless that is 0.
static uint32_t filter_step(uint32_t distance, uint16_t coefficient) {
  return distance ? ((distance >> 10) * coefficient >> 6) + 1 : 0;
}

uint16_t smoothing_step(uint16_t counts) {
  static uint32_t smoothed;
  static bool started;
  if (!started) {
    started = true;
    accepted = counts;
    smoothed = (uint32_t)counts << 16;
  }
  uint32_t target = (uint32_t)apply_guard_band(counts) << 16;
  bool rising = target > smoothed;
  uint32_t step = filter_step(rising ? target - smoothed : smoothed - target,
                              rising ? SMOOTHING_RISE : SMOOTHING_FALL);
  smoothed = rising ? smoothed + step : smoothed - step;
  return (smoothed + 0x8000) >> 16;
}
