#include "ht16k33.h"

#include <stddef.h>

#include "../hal/i2c.h"

enum { RAM = 0x00, OSCILLATOR_ON = 0x21, DISPLAY_OFF = 0x80, DISPLAY_ON = 0x81, DUTY = 0xe0 };

static void send_command(uint8_t address, uint8_t byte) {
  i2c_write(address, byte, NULL, 0);
}

void ht16k33_show(uint8_t address, const uint8_t ram[HT16K33_RAM_BYTES], uint8_t sixteenths) {
  send_command(address, OSCILLATOR_ON);
  // The chip starts with random RAM at full duty, so it is switched on last.
  i2c_write(address, RAM, ram, HT16K33_RAM_BYTES);
  if (sixteenths) send_command(address, DUTY + sixteenths - 1);
  send_command(address, sixteenths ? DISPLAY_ON : DISPLAY_OFF);
}
