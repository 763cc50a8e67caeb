#include "i2c.h"

#include <avr/io.h>
#include <util/delay.h>

#include "design.h"

// Open drain: a line is either driven low, or an input with its pull-up on.
#define PULL_LOW(line) (line##_PORT &= ~_BV(line##_BIT), line##_DDR |= _BV(line##_BIT))
#define RELEASE(line) (line##_DDR &= ~_BV(line##_BIT), line##_PORT |= _BV(line##_BIT))

// With the instructions around it, this gives the 4.7 us that a DS1307 needs.
#define I2C_HALF_BIT_US 4.5

// Sets SDA while SCL is low, and reads it back at the end of the high half, where it leaves SCL.
static bool i2c_clock_bit(bool high) {
  PULL_LOW(SCL);
  if (high) {
    RELEASE(SDA);
  } else {
    PULL_LOW(SDA);
  }
  _delay_us(I2C_HALF_BIT_US);
  RELEASE(SCL);
  _delay_us(I2C_HALF_BIT_US);
  return bit_is_set(SDA_PIN, SDA_BIT);
}

// Sending FF leaves SDA to the other side, and so reads a byte.
static uint8_t i2c_exchange(uint8_t byte) {
  for (uint8_t bits = 8; bits; bits--) {
    byte = byte << 1 | i2c_clock_bit(byte & 0x80);
  }
  return byte;
}

static bool i2c_send_byte(uint8_t byte) {
  i2c_exchange(byte);
  return !i2c_clock_bit(true);
}

static bool i2c_start(uint8_t address_byte) {
  // A part that was cut off in mid-byte holds SDA low, and lets go within nine clocks.
  for (uint8_t clocks = 10; !i2c_clock_bit(true);) {
    if (--clocks == 0) return false;
  }
  PULL_LOW(SDA);
  _delay_us(I2C_HALF_BIT_US);
  return i2c_send_byte(address_byte);
}

static void i2c_end_transfer(void) {
  i2c_clock_bit(false);
  RELEASE(SDA);
  _delay_us(I2C_HALF_BIT_US);
}

bool i2c_read(uint8_t address, uint8_t first, uint8_t *bytes, uint8_t count) {
  bool answered = i2c_start(address << 1) && i2c_send_byte(first) && i2c_start(address << 1 | 1);
  while (answered && count--) {
    *bytes++ = i2c_exchange(0xff);
    i2c_clock_bit(count == 0);
  }
  i2c_end_transfer();
  return answered;
}

bool i2c_write(uint8_t address, uint8_t first, const uint8_t *bytes, uint8_t count) {
  bool answered = i2c_start(address << 1) && i2c_send_byte(first);
  while (answered && count--) {
    answered = i2c_send_byte(*bytes++);
  }
  i2c_end_transfer();
  return answered;
}
