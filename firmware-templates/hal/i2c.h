// An I2C master, at just under 100 kHz.
//
// It never waits for a line, so a stuck bus cannot hang it, and a part may not stretch the clock.
// design.h: SDA_PIN and SCL_PIN.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Both take a 7-bit address and the first register, and return false if the part did not answer.
bool i2c_read(uint8_t address, uint8_t first, uint8_t *bytes, uint8_t count);
bool i2c_write(uint8_t address, uint8_t first, const uint8_t *bytes, uint8_t count);
