// OSRAM's SCD558x, SCD5510x and SCD554x: characters of 5x5 dots, written a byte at a time.
//
// design.h: LOAD_PIN, DATA_PIN, CLOCK_PIN and, if fitted, RESET_PIN; FIRST_CHARACTER, the byte that
// selects the left character; and MAX_LIT_DOTS, how many may be lit at full brightness.

#include "../../hal/delay.h"
#include "../../hal/pins.h"
#include "../display.h"

enum { CLEAR = 0xc0, BRIGHTEST = 0xf0, POWER_DOWN = 0xff };

#define STEPS 7
#define DOT_BITS 0x1f

// Long compared with the instructions around it, which keeps the clock's duty between 30 and 50 %.
#define HALF_BIT_US 2

// The chip decodes a byte as /LOAD rises, so each needs a pulse of its own.
static void send(uint8_t byte) {
  pin_low(LOAD_PIN);
  for (uint8_t bits = 8; bits; bits--) {
    pin_set(DATA_PIN, byte & 1);
    byte >>= 1;
    delay_us(HALF_BIT_US);
    pin_high(CLOCK_PIN);
    delay_us(HALF_BIT_US);
    pin_low(CLOCK_PIN);
  }
  pin_high(LOAD_PIN);
  delay_us(1);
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
  pin_output_high(LOAD_PIN);
  pin_output_low(DATA_PIN);
  pin_output_low(CLOCK_PIN);
#ifdef RESET_PIN
  pin_output_low(RESET_PIN);
  delay_us(1);
  pin_high(RESET_PIN);
#endif
  send(CLEAR);
  send_step(0);
}

void display_show(const picture_t *picture) {
  static uint8_t last_step;
  uint8_t step = picture->step;
  if (step == STEPS && count_dots(picture) > MAX_LIT_DOTS) step--;
  // Dim before sending the new dots, and brighten after, so that the limit holds in between.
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
