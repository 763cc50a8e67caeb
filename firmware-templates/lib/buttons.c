#include "buttons.h"

#include <stdbool.h>

#include "../hal/adc.h"
#include "../hal/pins.h"
#include "../hal/tick.h"
#include "design.h"

#define DEBOUNCE_TICKS 2
#define REPEAT_AFTER_TICKS MS_TO_TICKS(512)
#define REPEAT_EVERY_TICKS MS_TO_TICKS(208)
#define LONG_TICKS MS_TO_TICKS(2000)

// These thresholds suit any resistors, with or without the chip's pull-up beside them.
#define QUARTER_VCC 256
#define THREE_QUARTERS_VCC 768

uint8_t buttons_held;

void buttons_start(void) {
#ifdef LADDER_PIN
  pin_input_pullup(LADDER_PIN);
#endif
#ifdef HOUR_BUTTON_PIN
  pin_input_pullup(HOUR_BUTTON_PIN);
#endif
#ifdef MINUTE_BUTTON_PIN
  pin_input_pullup(MINUTE_BUTTON_PIN);
#endif
#ifdef MODE_BUTTON_PIN
  pin_input_pullup(MODE_BUTTON_PIN);
#endif
}

uint8_t buttons_read(void) {
  uint8_t down = 0;
#ifdef LADDER_ADC
  uint16_t counts = adc_read(LADDER_ADC);
  if (counts < THREE_QUARTERS_VCC) down = counts < QUARTER_VCC ? BUTTON_HOUR : BUTTON_MINUTE;
#endif
#if defined(HOUR_BUTTON_ADC)
  if (adc_read(HOUR_BUTTON_ADC) < QUARTER_VCC) down |= BUTTON_HOUR;
#elif defined(HOUR_BUTTON_PIN)
  if (!pin_is_high(HOUR_BUTTON_PIN)) down |= BUTTON_HOUR;
#endif
#if defined(MINUTE_BUTTON_ADC)
  if (adc_read(MINUTE_BUTTON_ADC) < QUARTER_VCC) down |= BUTTON_MINUTE;
#elif defined(MINUTE_BUTTON_PIN)
  if (!pin_is_high(MINUTE_BUTTON_PIN)) down |= BUTTON_MINUTE;
#endif
#if defined(MODE_BUTTON_ADC)
  if (adc_read(MODE_BUTTON_ADC) < QUARTER_VCC) down |= BUTTON_MODE;
#elif defined(MODE_BUTTON_PIN)
  if (!pin_is_high(MODE_BUTTON_PIN)) down |= BUTTON_MODE;
#endif
  return down;
}

uint8_t buttons_tick(void) {
  static uint8_t last_read, steady_ticks;
  // Whether holding the buttons that are down may still give a repeat or a long press.
  static bool is_hold_active;
  uint8_t down = buttons_read();
#if HAS_UART
  // A button that has been down since the start is stuck, and would run the time forward without
  // end.
  static uint8_t has_been_up;
  has_been_up |= ~down;
  down &= has_been_up;
#endif
  if (down != last_read) {
    last_read = down;
    steady_ticks = 0;
  } else if (steady_ticks <= LONG_TICKS) {
    steady_ticks++;
  }
  if (steady_ticks == DEBOUNCE_TICKS && down != buttons_held) {
    // On a ladder, the button that is left over looks like a new press, so look for a release.
    is_hold_active = !(buttons_held & ~down);
    buttons_held = down;
    return is_hold_active ? down : 0;
  }
  if (!is_hold_active) return 0;
  if (down == BUTTON_HOUR || down == BUTTON_MINUTE) {
    if (steady_ticks < REPEAT_AFTER_TICKS) return 0;
    steady_ticks -= REPEAT_EVERY_TICKS;
    return down | BUTTON_REPEAT;
  }
  if (steady_ticks != LONG_TICKS) return 0;
  is_hold_active = false;
  return down | BUTTON_LONG;
}
