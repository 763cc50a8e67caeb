// Four IV-17 tubes on an HV5812: its outputs 1-4 are the grids from the left, and 5-20 the
// segments.
//
// BLANK takes no PWM on this board, so a slot ends by latching zeros. A tube that stayed on would
// get four times its share, so the watchdog blanks the outputs when the scan stalls, and then
// resets the chip.
//
// design.h: DATA_PIN, CLOCK_PIN, STROBE_PIN and BLANK_PIN.

#include "../../hal/pins.h"
#include "../../hal/watchdog.h"
#include "../scan.h"

#define OUTPUTS 20

static uint8_t position;

static void shift_zeros(void) {
  pin_low(DATA_PIN);
  for (uint8_t outputs = OUTPUTS / 4; outputs; outputs--) {
    pin_pulse(CLOCK_PIN);
    pin_pulse(CLOCK_PIN);
    pin_pulse(CLOCK_PIN);
    pin_pulse(CLOCK_PIN);
  }
}

// Each half of a slot latches what the other has shifted in.
void scan_light(void) {
  pin_pulse(STROBE_PIN);
  shift_zeros();
}

void scan_darken(void) {
  pin_pulse(STROBE_PIN);
  watchdog_restart();
  position = (position + 1) % CHARACTERS;
  const uint8_t *segments = scan_picture.cells[position];
  pin_shift_out(DATA_PIN, CLOCK_PIN, segments[1] >> 4);
  pin_shift_out(DATA_PIN, CLOCK_PIN, segments[1] << 4 | segments[0] >> 4);
  pin_shift_out(DATA_PIN, CLOCK_PIN, segments[0] << 4 | 1 << position);
}

// The zeros outlast the reset that follows, in which BLANK floats.
void watchdog_expired(void) {
  pin_high(BLANK_PIN);
  shift_zeros();
  pin_pulse(STROBE_PIN);
}

void display_start(void) {
  pin_output_high(BLANK_PIN);
  pin_output_low(DATA_PIN);
  pin_output_low(CLOCK_PIN);
  pin_output_low(STROBE_PIN);
  shift_zeros();
  pin_pulse(STROBE_PIN);
  pin_low(BLANK_PIN);
  scan_start();
  watchdog_start();
}

void display_show(const picture_t *picture) {
  scan_show(picture);
}
