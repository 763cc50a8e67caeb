// One digit whose segments light while their pins are low: an IV-9, or a common-anode LED digit.
//
// design.h: the pins SEGMENT_A to SEGMENT_G.

#include "../../lib/pins.h"
#include "../scan.h"

void scan_light(void) {
  uint8_t segments = scan_picture.cells[0][0];
  if (segments & 0x01) PIN_LOW(SEGMENT_A);
  if (segments & 0x02) PIN_LOW(SEGMENT_B);
  if (segments & 0x04) PIN_LOW(SEGMENT_C);
  if (segments & 0x08) PIN_LOW(SEGMENT_D);
  if (segments & 0x10) PIN_LOW(SEGMENT_E);
  if (segments & 0x20) PIN_LOW(SEGMENT_F);
  if (segments & 0x40) PIN_LOW(SEGMENT_G);
}

void scan_darken(void) {
  PIN_HIGH(SEGMENT_A);
  PIN_HIGH(SEGMENT_B);
  PIN_HIGH(SEGMENT_C);
  PIN_HIGH(SEGMENT_D);
  PIN_HIGH(SEGMENT_E);
  PIN_HIGH(SEGMENT_F);
  PIN_HIGH(SEGMENT_G);
}

void display_start(void) {
  PIN_START_HIGH(SEGMENT_A);
  PIN_START_HIGH(SEGMENT_B);
  PIN_START_HIGH(SEGMENT_C);
  PIN_START_HIGH(SEGMENT_D);
  PIN_START_HIGH(SEGMENT_E);
  PIN_START_HIGH(SEGMENT_F);
  PIN_START_HIGH(SEGMENT_G);
  scan_start();
}

void display_show(const picture_t *picture) {
  scan_show(picture);
}
