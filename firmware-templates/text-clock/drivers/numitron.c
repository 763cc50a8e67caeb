// One digit whose segments light while their pins are low: an IV-9, or a common-anode LED digit.
//
// design.h: SEGMENT_A_PIN to SEGMENT_G_PIN.

#include "../../hal/pins.h"
#include "../scan.h"

void scan_light(void) {
  uint8_t segments = scan_picture.cells[0][0];
  if (segments & 0x01) pin_low(SEGMENT_A_PIN);
  if (segments & 0x02) pin_low(SEGMENT_B_PIN);
  if (segments & 0x04) pin_low(SEGMENT_C_PIN);
  if (segments & 0x08) pin_low(SEGMENT_D_PIN);
  if (segments & 0x10) pin_low(SEGMENT_E_PIN);
  if (segments & 0x20) pin_low(SEGMENT_F_PIN);
  if (segments & 0x40) pin_low(SEGMENT_G_PIN);
}

void scan_darken(void) {
  pin_high(SEGMENT_A_PIN);
  pin_high(SEGMENT_B_PIN);
  pin_high(SEGMENT_C_PIN);
  pin_high(SEGMENT_D_PIN);
  pin_high(SEGMENT_E_PIN);
  pin_high(SEGMENT_F_PIN);
  pin_high(SEGMENT_G_PIN);
}

void display_start(void) {
  pin_output_high(SEGMENT_A_PIN);
  pin_output_high(SEGMENT_B_PIN);
  pin_output_high(SEGMENT_C_PIN);
  pin_output_high(SEGMENT_D_PIN);
  pin_output_high(SEGMENT_E_PIN);
  pin_output_high(SEGMENT_F_PIN);
  pin_output_high(SEGMENT_G_PIN);
  scan_start();
}

void display_show(const picture_t *picture) {
  scan_show(picture);
}
