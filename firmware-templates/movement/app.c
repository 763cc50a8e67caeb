// A quartz movement, whose coil is driven by a chip on a 32.768 kHz crystal. A tick of the main
// loop lasts 0.1 s here, and is called a slot, to tell it from a tick of the second hand.
//
// EEPROM 4-5 holds the crystal's trim: signed, low byte first, in 0.1 ppm.
// design.h: COIL_A_PIN, COIL_B_PIN and PULSE_MS.

#include "../lib/app.h"

#include "../hal/delay.h"
#include "../hal/pins.h"
#include "../hal/storage.h"
#include "../hal/watch-crystal.h"
#include "design.h"
#include "style.h"

#define TRIM_ADDRESS 4

static uint16_t slots_left;

ALWAYS_INLINE void pulse(pin_t pin) {
  pin_high(pin);
  delay_ms(PULSE_MS);
  pin_low(pin);
}

// The rotor turns only when the current runs the other way from last time.
static void step_rotor(void) {
  static bool is_reversed;
  if (is_reversed) {
    pulse(COIL_B_PIN);
  } else {
    pulse(COIL_A_PIN);
  }
  is_reversed = !is_reversed;
}

void app_init(void) {
  pin_output_low(COIL_A_PIN);
  pin_output_low(COIL_B_PIN);
  watch_crystal_trim((uint16_t)storage_read(TRIM_ADDRESS + 1) << 8 | storage_read(TRIM_ADDRESS));
}

void app_start(void) {
  style_start();
  slots_left = style_next_gap();
}

void app_tick(void) {
  if (--slots_left) return;
  step_rotor();
  slots_left = style_next_gap();
}
