// An HDSP-253x or HDSP-211x in the chip's own font, with a 74HC595 on its data lines.
// A4, /FL and /RD are tied high.
//
// design.h: the pins DATA, CLOCK and LATCH of the 74HC595; ADDRESS0 to ADDRESS3, ENABLE and WRITE
// of the display; and RESET, if the board has it on a pin.

#include <util/delay.h>

#include "../../lib/pins.h"
#include "../display.h"

enum { CONTROL_WORD = 0x00, CHARACTER_0 = 0x08 };

// Brightness codes run from 0, the brightest, to this, which is dark.
#define DARK 7
#define RESET_RECOVERY_US 110

// The address must not change while /CE is low.
static void write(uint8_t address, uint8_t byte) {
  PIN_SHIFT_OUT(DATA, CLOCK, byte);
  PIN_PULSE(LATCH);
  PIN_SET(ADDRESS0, address & 1);
  PIN_SET(ADDRESS1, address & 2);
  PIN_SET(ADDRESS2, address & 4);
  PIN_SET(ADDRESS3, address & 8);
  PIN_LOW(ENABLE);
  PIN_LOW(WRITE);
  PIN_HIGH(WRITE);
  PIN_HIGH(ENABLE);
}

void display_start(void) {
  PIN_START_HIGH(ENABLE);
  PIN_START_HIGH(WRITE);
  PIN_START_LOW(DATA);
  PIN_START_LOW(CLOCK);
  PIN_START_LOW(LATCH);
  PIN_START_LOW(ADDRESS0);
  PIN_START_LOW(ADDRESS1);
  PIN_START_LOW(ADDRESS2);
  PIN_START_LOW(ADDRESS3);
#ifdef RESET_PORT
  // It is on the TX pin, which a bootloader leaves to the UART.
  UCSR0B = 0;
  PIN_START_LOW(RESET);
  _delay_us(1);
  PIN_HIGH(RESET);
#endif
  _delay_us(RESET_RECOVERY_US);
  write(CONTROL_WORD, DARK);
}

void display_show(const picture_t *picture) {
  for (uint8_t position = 0; position < CHARACTERS; position++) {
    write(CHARACTER_0 + position, picture->cells[position][0]);
  }
  write(CONTROL_WORD, DARK - picture->step);
}
