// Four common-cathode digits, scanned straight from the pins.
//
// design.h: SEGMENT_A_PIN to SEGMENT_G_PIN, SEGMENT_DP_PIN, and DIGIT1_PIN to DIGIT4_PIN from the
// left.

#include "../../hal/pins.h"
#include "../scan.h"

static uint8_t position;

void scan_light(void) {
  if (position == 0) pin_low(DIGIT1_PIN);
  if (position == 1) pin_low(DIGIT2_PIN);
  if (position == 2) pin_low(DIGIT3_PIN);
  if (position == 3) pin_low(DIGIT4_PIN);
}

// The segments change only while no digit is on, or they would show faintly on its neighbour.
void scan_darken(void) {
  if (position == 0) pin_high(DIGIT1_PIN);
  if (position == 1) pin_high(DIGIT2_PIN);
  if (position == 2) pin_high(DIGIT3_PIN);
  if (position == 3) pin_high(DIGIT4_PIN);
  position = (position + 1) % CHARACTERS;
  uint8_t segments = scan_picture.cells[position][0];
  pin_set(SEGMENT_A_PIN, segments & 0x01);
  pin_set(SEGMENT_B_PIN, segments & 0x02);
  pin_set(SEGMENT_C_PIN, segments & 0x04);
  pin_set(SEGMENT_D_PIN, segments & 0x08);
  pin_set(SEGMENT_E_PIN, segments & 0x10);
  pin_set(SEGMENT_F_PIN, segments & 0x20);
  pin_set(SEGMENT_G_PIN, segments & 0x40);
  pin_set(SEGMENT_DP_PIN, segments & 0x80);
}

void display_start(void) {
  pin_output_high(DIGIT1_PIN);
  pin_output_high(DIGIT2_PIN);
  pin_output_high(DIGIT3_PIN);
  pin_output_high(DIGIT4_PIN);
  pin_output_low(SEGMENT_A_PIN);
  pin_output_low(SEGMENT_B_PIN);
  pin_output_low(SEGMENT_C_PIN);
  pin_output_low(SEGMENT_D_PIN);
  pin_output_low(SEGMENT_E_PIN);
  pin_output_low(SEGMENT_F_PIN);
  pin_output_low(SEGMENT_G_PIN);
  pin_output_low(SEGMENT_DP_PIN);
  scan_start();
}

void display_show(const picture_t *picture) {
  scan_show(picture);
}
