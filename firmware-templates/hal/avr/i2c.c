// Bit-banged, on any two pins. A line is either driven low, or an input with its pull-up on.

#include "../i2c.h"

#include "../delay.h"
#include "../pins.h"
#include "design.h"

// With the instructions around it, this gives the 4.7 us that a DS1307 needs.
#define HALF_BIT_US 4.5

// Sets SDA while SCL is low, and reads it back at the end of the high half, where it leaves SCL.
static bool clock_bit(bool high) {
  pin_output_low(SCL_PIN);
  if (high) {
    pin_input_pullup(SDA_PIN);
  } else {
    pin_output_low(SDA_PIN);
  }
  delay_us(HALF_BIT_US);
  pin_input_pullup(SCL_PIN);
  delay_us(HALF_BIT_US);
  return pin_is_high(SDA_PIN);
}

// Sending FF leaves SDA to the other side, and so reads a byte.
static uint8_t exchange_byte(uint8_t byte) {
  for (uint8_t bits = 8; bits; bits--) {
    byte = byte << 1 | clock_bit(byte & 0x80);
  }
  return byte;
}

static bool send_byte(uint8_t byte) {
  exchange_byte(byte);
  return !clock_bit(true);
}

static bool send_start(uint8_t address_byte) {
  // A part that was cut off in mid-byte holds SDA low, and lets go within nine clocks.
  for (uint8_t clocks = 10; !clock_bit(true);) {
    if (--clocks == 0) return false;
  }
  pin_output_low(SDA_PIN);
  delay_us(HALF_BIT_US);
  return send_byte(address_byte);
}

static void send_stop(void) {
  clock_bit(false);
  pin_input_pullup(SDA_PIN);
  delay_us(HALF_BIT_US);
}

bool i2c_read(uint8_t address, uint8_t first, uint8_t *bytes, uint8_t count) {
  bool answered = send_start(address << 1) && send_byte(first) && send_start(address << 1 | 1);
  while (answered && count--) {
    *bytes++ = exchange_byte(0xff);
    clock_bit(count == 0);
  }
  send_stop();
  return answered;
}

bool i2c_write(uint8_t address, uint8_t first, const uint8_t *bytes, uint8_t count) {
  bool answered = send_start(address << 1) && send_byte(first);
  while (answered && count--) {
    answered = send_byte(*bytes++);
  }
  send_stop();
  return answered;
}
