// 16-segment characters on a MAX6955, in the chip's own font. The left one is the chip's last.
//
// design.h: AD0_PIN and AD1_PIN, if the board holds the address lines low.

#include "../../hal/i2c.h"
#include "../../hal/pins.h"
#include "../display.h"

#define ADDRESS 0x60

enum {
  DECODE = 0x01,
  INTENSITY,
  SCAN_LIMIT,
  CONFIG,
  TEST = 0x07,
  DIGIT_TYPE = 0x0c,
  DIGIT_0 = 0x20
};
enum { FONT_FOR_ALL = 0xff, SIXTEEN_SEGMENTS = 0x00 };

static void send(uint8_t address, uint8_t value) {
  i2c_write(ADDRESS, address, &value, 1);
}

void display_start(void) {
#ifdef AD0_PIN
  pin_output_low(AD0_PIN);
#endif
#ifdef AD1_PIN
  pin_output_low(AD1_PIN);
#endif
}

void display_show(const picture_t *picture) {
  send(DECODE, FONT_FOR_ALL);
  send(SCAN_LIMIT, CHARACTERS - 1);
  send(DIGIT_TYPE, SIXTEEN_SEGMENTS);
  send(TEST, 0);
  for (uint8_t position = 0; position < CHARACTERS; position++) {
    send(DIGIT_0 + CHARACTERS - 1 - position, picture->cells[position][0]);
  }
  if (picture->step) send(INTENSITY, picture->step - 1);
  send(CONFIG, picture->step > 0);
}
