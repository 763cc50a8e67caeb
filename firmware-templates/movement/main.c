// A quartz movement whose coil is driven by an ATtiny on a 32.768 kHz crystal.
// All that a design decides is in design.h.
//
// design.h: the pins COIL_A and COIL_B, and PULSE_MS.

#include <avr/power.h>
#include <util/delay.h>

#include "../lib/chip.h"
#include "../lib/pins.h"
#include "design.h"
#include "slots.h"
#include "style.h"

// PB3 and PB4 belong to the crystal.
#define FREE_PINS (_BV(PB0) | _BV(PB1) | _BV(PB2))

static void save_power(void) {
  // An open input draws more than the whole sleeping chip.
  PORTB = FREE_PINS & ~DDRB;
  ACSR = _BV(ACD);
  power_adc_disable();
  power_usi_disable();
  power_timer1_disable();
}

// The rotor turns only when the current runs the other way from last time.
static void pulse(void) {
  static uint8_t pin = _BV(COIL_A_BIT);
  PORTB |= pin;
  _delay_ms(PULSE_MS);
  PORTB &= ~pin;
  pin ^= _BV(COIL_A_BIT) | _BV(COIL_B_BIT);
}

int main(void) {
  chip_start();
  PIN_START_LOW(COIL_A);
  PIN_START_LOW(COIL_B);
  slots_start();
  save_power();
  style_start();
  for (;;) {
    for (uint16_t gap = style_next_gap(); gap; gap--) {
      slots_wait();
    }
    pulse();
  }
}
