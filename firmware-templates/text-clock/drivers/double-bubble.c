// Eight 7-segment digits on one MAX7219.
//
// design.h: DIGIT_ORDER, the chip's digit for each position from the left.

#include "../../hal/flash.h"
#include "../../parts/max72xx.h"
#include "../display.h"

static const IN_FLASH uint8_t digits[CHARACTERS] = DIGIT_ORDER;

static void send(uint8_t address, uint8_t value) {
  pin_low(LOAD_PIN);
  max72xx_shift(address, value);
  pin_high(LOAD_PIN);
}

void display_start(void) {
  max72xx_start();
  send(TEST, 0);
  send(AWAKE, 0);
}

void display_show(const picture_t *picture) {
  send(TEST, 0);
  send(DECODE, 0);
  send(SCAN_LIMIT, CHARACTERS - 1);
  for (uint8_t position = 0; position < CHARACTERS; position++) {
    send(DIGIT_0 + FLASH_READ(digits[position]), picture->cells[position][0]);
  }
  if (picture->step) send(INTENSITY, picture->step - 1);
  send(AWAKE, picture->step > 0);
}
