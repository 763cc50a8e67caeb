// 14-segment characters on two MAX7221, which share the cathodes and have half of the segments
// each. Two that scan at once would light each other's segments on the wrong characters, so they
// take equal turns. A glyph's first byte is for chip 1, which is nearest the board.
//
// design.h: FAST_TICK_US, the length of a turn, which must cover waking and one whole scan.

#include <stdbool.h>

#include "../../hal/chip.h"
#include "../../hal/tick.h"
#include "../../parts/max72xx.h"
#include "../display.h"

static volatile bool is_lit;

// The timer's interrupt uses the bus too.
static void send(uint8_t address, uint8_t first, uint8_t second) {
  uint8_t interrupts = interrupts_disable();
  pin_low(LOAD_PIN);
  max72xx_shift(address, second);
  max72xx_shift(address, first);
  pin_high(LOAD_PIN);
  interrupts_restore(interrupts);
}

void fast_tick(void) {
  static bool is_first;
  is_first = !is_first;
  send(AWAKE, false, false);
  if (is_lit) send(AWAKE, is_first, !is_first);
}

void display_start(void) {
  max72xx_start();
  // A reset of the board alone leaves one chip awake, and noise can leave both in test mode.
  send(TEST, 0, 0);
  send(AWAKE, false, false);
}

void display_show(const picture_t *picture) {
  send(TEST, 0, 0);
  send(DECODE, 0, 0);
  send(SCAN_LIMIT, CHARACTERS - 1, CHARACTERS - 1);
  for (uint8_t position = 0; position < CHARACTERS; position++) {
    send(DIGIT_0 + position, picture->cells[position][0], picture->cells[position][1]);
  }
  if (picture->step) send(INTENSITY, picture->step - 1, picture->step - 1);
  is_lit = picture->step;
}
