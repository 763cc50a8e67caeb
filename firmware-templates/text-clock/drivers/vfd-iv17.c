// Four IV-17 tubes on an HV5812: its outputs 1-4 are the grids from the left, and 5-20 the
// segments.
//
// BLANK takes no PWM on this board, so a slot ends by latching zeros. A tube that stayed on would
// get four times its share, so the watchdog blanks the outputs when the scan stalls, and then
// resets the chip.
//
// design.h: the pins DATA, CLOCK, STROBE and BLANK.

#include <avr/interrupt.h>
#include <avr/wdt.h>

#include "../../lib/pins.h"
#include "../scan.h"

#define OUTPUTS 20

static uint8_t position;

static void shift_zeros(void) {
  PIN_LOW(DATA);
  for (uint8_t outputs = OUTPUTS / 4; outputs; outputs--) {
    PIN_PULSE(CLOCK);
    PIN_PULSE(CLOCK);
    PIN_PULSE(CLOCK);
    PIN_PULSE(CLOCK);
  }
}

// Each half of a slot latches what the other has shifted in.
void scan_light(void) {
  PIN_PULSE(STROBE);
  shift_zeros();
}

void scan_darken(void) {
  PIN_PULSE(STROBE);
  wdt_reset();
  position = (position + 1) % CHARACTERS;
  const uint8_t *segments = scan_picture.cells[position];
  PIN_SHIFT_OUT(DATA, CLOCK, segments[1] >> 4);
  PIN_SHIFT_OUT(DATA, CLOCK, segments[1] << 4 | segments[0] >> 4);
  PIN_SHIFT_OUT(DATA, CLOCK, segments[0] << 4 | 1 << position);
}

// The zeros outlast the reset that follows, in which BLANK floats.
ISR(WDT_vect) {
  PIN_HIGH(BLANK);
  shift_zeros();
  PIN_PULSE(STROBE);
  for (;;) {
  }
}

void display_start(void) {
  PIN_START_HIGH(BLANK);
  PIN_START_LOW(DATA);
  PIN_START_LOW(CLOCK);
  PIN_START_LOW(STROBE);
  shift_zeros();
  PIN_PULSE(STROBE);
  PIN_LOW(BLANK);
  scan_start();
  wdt_enable(WDTO_15MS);
  WDTCSR |= _BV(WDIE);
}

void display_show(const picture_t *picture) {
  scan_show(picture);
}
