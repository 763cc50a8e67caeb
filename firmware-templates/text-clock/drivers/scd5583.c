// OSRAM's SCD558x, SCD5510x and SCD554x: characters of 5x5 dots, written a byte at a time.
//
// design.h: the pins LOAD, DATA, CLOCK and, if fitted, RESET; FIRST_CHARACTER, the byte that
// selects the left one; and MOST_DOTS, the most that may be lit at full brightness.

#include <util/delay.h>

#include "../../lib/pins.h"
#include "../display.h"

enum { CLEAR = 0xc0, BRIGHTEST = 0xf0, POWER_DOWN = 0xff };

#define STEPS 7
#define DOT_BITS 0x1f

// Long against the instructions around it, which keeps the clock's duty between 30 and 50 %.
#define HALF_BIT_US 2

// The chip decodes a byte as /LOAD rises, so each needs a pulse of its own.
static void send(uint8_t byte) {
  PIN_LOW(LOAD);
  for (uint8_t bits = 8; bits; bits--) {
    PIN_SET(DATA, byte & 1);
    byte >>= 1;
    _delay_us(HALF_BIT_US);
    PIN_HIGH(CLOCK);
    _delay_us(HALF_BIT_US);
    PIN_LOW(CLOCK);
  }
  PIN_HIGH(LOAD);
  _delay_us(1);
}

static void send_step(uint8_t step) {
  send(step ? BRIGHTEST + STEPS - step : POWER_DOWN);
}

static uint8_t count_dots(const picture_t *picture) {
  const uint8_t *rows = (const uint8_t *)picture->cells;
  uint8_t count = 0;
  for (uint8_t index = 0; index < sizeof picture->cells; index++) {
    for (uint8_t dots = rows[index] & DOT_BITS; dots; dots &= dots - 1) {
      count++;
    }
  }
  return count;
}

void display_start(void) {
  PIN_START_HIGH(LOAD);
  PIN_START_LOW(DATA);
  PIN_START_LOW(CLOCK);
#ifdef RESET_PORT
  PIN_START_LOW(RESET);
  _delay_us(1);
  PIN_HIGH(RESET);
#endif
  send(CLEAR);
  send_step(0);
}

void display_show(const picture_t *picture) {
  static uint8_t last_step;
  uint8_t step = picture->step;
  if (step == STEPS && count_dots(picture) > MOST_DOTS) step--;
  // Down before the new dots, and up after them.
  if (step < last_step) send_step(step);
  for (uint8_t position = 0; position < CHARACTERS; position++) {
    send(FIRST_CHARACTER + position);
    // Each row's byte carries its own opcode.
    for (uint8_t row = 0; row < GLYPH_BYTES; row++) {
      send(picture->cells[position][row]);
    }
  }
  send_step(step);
  last_step = step;
}
