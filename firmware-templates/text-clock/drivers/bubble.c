// Four common-cathode digits, scanned straight from the pins.
//
// design.h: the pins SEGMENT_A to SEGMENT_G, SEGMENT_DP, and DIGIT1 to DIGIT4 from the left.

#include "../../lib/pins.h"
#include "../scan.h"

static uint8_t position;

void scan_light(void) {
  if (position == 0) PIN_LOW(DIGIT1);
  if (position == 1) PIN_LOW(DIGIT2);
  if (position == 2) PIN_LOW(DIGIT3);
  if (position == 3) PIN_LOW(DIGIT4);
}

// The segments change only while no digit is on, or they would show faintly on its neighbour.
void scan_darken(void) {
  if (position == 0) PIN_HIGH(DIGIT1);
  if (position == 1) PIN_HIGH(DIGIT2);
  if (position == 2) PIN_HIGH(DIGIT3);
  if (position == 3) PIN_HIGH(DIGIT4);
  position = (position + 1) % CHARACTERS;
  uint8_t segments = scan_picture.cells[position][0];
  PIN_SET(SEGMENT_A, segments & 0x01);
  PIN_SET(SEGMENT_B, segments & 0x02);
  PIN_SET(SEGMENT_C, segments & 0x04);
  PIN_SET(SEGMENT_D, segments & 0x08);
  PIN_SET(SEGMENT_E, segments & 0x10);
  PIN_SET(SEGMENT_F, segments & 0x20);
  PIN_SET(SEGMENT_G, segments & 0x40);
  PIN_SET(SEGMENT_DP, segments & 0x80);
}

void display_start(void) {
  PIN_START_HIGH(DIGIT1);
  PIN_START_HIGH(DIGIT2);
  PIN_START_HIGH(DIGIT3);
  PIN_START_HIGH(DIGIT4);
  PIN_START_LOW(SEGMENT_A);
  PIN_START_LOW(SEGMENT_B);
  PIN_START_LOW(SEGMENT_C);
  PIN_START_LOW(SEGMENT_D);
  PIN_START_LOW(SEGMENT_E);
  PIN_START_LOW(SEGMENT_F);
  PIN_START_LOW(SEGMENT_G);
  PIN_START_LOW(SEGMENT_DP);
  scan_start();
}

void display_show(const picture_t *picture) {
  scan_show(picture);
}
