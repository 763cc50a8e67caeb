#include "brightness.h"

#include "../hal/adc.h"
#include "../hal/flash.h"
#include "../hal/tick.h"
#include "clock.h"
#include "curve.h"
#include "design.h"
#include "smoothing.h"

#define NO_INPUT 0xffff

static uint16_t last_input = NO_INPUT;

#if BRIGHTNESS_FROM_SENSOR

static uint16_t read_input(void) {
  static uint8_t sampled_at;
  bool due = (uint8_t)(tick_count - sampled_at) >= MS_TO_TICKS(SMOOTHING_SAMPLE_MS);
  if (!due && last_input != NO_INPUT) return last_input;
  sampled_at = tick_count;
  return smoothing_step(adc_read(SENSOR_ADC));
}

#else

static uint16_t read_input(void) {
  return clock_is_set ? minute_of_day(&clock_now) : BRIGHTNESS_UNSET_MINUTE;
}

#endif

uint16_t brightness_tick(void) {
  static uint16_t level;
  uint16_t input = read_input();
  if (input != last_input) level = curve_level(input);
  last_input = input;
  return level;
}

#ifdef STEP_LEVELS

uint8_t brightness_step(uint16_t level) {
  static const IN_FLASH uint16_t min_levels[] = STEP_LEVELS;
  uint8_t step = 0;
  while (step < sizeof min_levels / sizeof *min_levels && level >= FLASH_READ(min_levels[step])) {
    step++;
  }
  return step;
}

#endif
