// An HDSP-253x or HDSP-211x in the chip's own font, with a 74HC595 on its data lines.
// A4, /FL and /RD are tied high.
//
// design.h: DATA_PIN, CLOCK_PIN and LATCH_PIN of the 74HC595; ADDRESS0_PIN to ADDRESS3_PIN,
// ENABLE_PIN and WRITE_PIN of the display; and RESET_PIN, if the board has it on a pin.

#include "../../hal/delay.h"
#include "../../hal/pins.h"
#include "../../hal/uart.h"
#include "../display.h"

enum { CONTROL_WORD = 0x00, CHARACTER_0 = 0x08 };

// Brightness codes run from 0, the brightest, to this, which is dark.
#define DARK 7
#define RESET_RECOVERY_US 110

// The address must not change while /CE is low.
static void write_register(uint8_t address, uint8_t byte) {
  pin_shift_out(DATA_PIN, CLOCK_PIN, byte);
  pin_pulse(LATCH_PIN);
  pin_set(ADDRESS0_PIN, address & 1);
  pin_set(ADDRESS1_PIN, address & 2);
  pin_set(ADDRESS2_PIN, address & 4);
  pin_set(ADDRESS3_PIN, address & 8);
  pin_low(ENABLE_PIN);
  pin_low(WRITE_PIN);
  pin_high(WRITE_PIN);
  pin_high(ENABLE_PIN);
}

void display_start(void) {
  pin_output_high(ENABLE_PIN);
  pin_output_high(WRITE_PIN);
  pin_output_low(DATA_PIN);
  pin_output_low(CLOCK_PIN);
  pin_output_low(LATCH_PIN);
  pin_output_low(ADDRESS0_PIN);
  pin_output_low(ADDRESS1_PIN);
  pin_output_low(ADDRESS2_PIN);
  pin_output_low(ADDRESS3_PIN);
#ifdef RESET_PIN
  // /RST is on the TX pin.
  uart_stop();
  pin_output_low(RESET_PIN);
  delay_us(1);
  pin_high(RESET_PIN);
#endif
  delay_us(RESET_RECOVERY_US);
  write_register(CONTROL_WORD, DARK);
}

void display_show(const picture_t *picture) {
  for (uint8_t position = 0; position < CHARACTERS; position++) {
    write_register(CHARACTER_0 + position, picture->cells[position][0]);
  }
  write_register(CONTROL_WORD, DARK - picture->step);
}
