#include "smoothing.h"

#include <stdbool.h>
#include <stdlib.h>

#include "design.h"

#define LASTING_SAMPLES (3072 / SMOOTHING_SAMPLE_MS)

static uint16_t accepted;

static uint16_t guard(uint16_t counts) {
  static int8_t direction;
  static uint8_t ignored_samples;
  int16_t change = counts - accepted;
  int8_t heading = change > 0 ? 1 : -1;
  int16_t needed = heading == -direction ? SMOOTHING_GUARD_COUNTS : 0;
  if (change && abs(change) <= needed && ++ignored_samples < LASTING_SAMPLES) return accepted;
  ignored_samples = 0;
  if (change) direction = heading;
  accepted = counts;
  return accepted;
}

// Both are in 65536ths of a count. The step is never nothing, and never too far.
static uint32_t step_over(uint32_t distance, uint16_t share) {
  return distance ? ((distance >> 10) * share >> 6) + 1 : 0;
}

uint16_t smoothing_step(uint16_t counts) {
  static uint32_t smoothed;
  static bool started;
  if (!started) {
    started = true;
    accepted = counts;
    smoothed = (uint32_t)counts << 16;
  }
  uint32_t target = (uint32_t)guard(counts) << 16;
  bool rising = target > smoothed;
  uint32_t step = step_over(rising ? target - smoothed : smoothed - target,
                            rising ? SMOOTHING_RISE : SMOOTHING_FALL);
  smoothed = rising ? smoothed + step : smoothed - step;
  return (smoothed + 0x8000) >> 16;
}
