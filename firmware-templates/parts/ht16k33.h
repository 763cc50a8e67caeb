// An HT16K33 LED driver on the I2C bus.
#pragma once

#include <stdint.h>

#define HT16K33_FIRST_ADDRESS 0x70
#define HT16K33_RAM_BYTES 16

// Byte 2c holds ROW0-7 of COM c, and byte 2c+1 ROW8-15. `sixteenths` is the duty, and 0 is dark.
// Each call sets up the whole chip, so one that was plugged in late or lost power catches up.
void ht16k33_show(uint8_t address, const uint8_t ram[HT16K33_RAM_BYTES], uint8_t sixteenths);
