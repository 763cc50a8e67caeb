// The rest of hal/ on this computer. The UART is standard input and output, a tick takes no time,
// and the program ends with its input. The RTC is a bank of registers that does not count.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hal/adc.h"
#include "hal/chip.h"
#include "hal/i2c.h"
#include "hal/storage.h"
#include "hal/tick.h"
#include "hal/uart.h"

#define RTC_ADDRESS 0x68

static uint8_t rtc_registers[0x13];
static uint8_t eeprom[256];

volatile uint8_t tick_count;

void chip_start(void) {
  memset(eeprom, STORAGE_BLANK, sizeof eeprom);
}

uint8_t interrupts_disable(void) {
  return 0;
}

void interrupts_restore(uint8_t state) {
  (void)state;
}

void tick_start(void) {}

void tick_wait(void) {
  if (feof(stdin)) exit(0);
  tick_count++;
}

void uart_start(void) {}

bool uart_read(char *character) {
  int byte = getchar();
  *character = byte;
  return byte != EOF;
}

void uart_write(char character) {
  putchar(character);
}

uint16_t adc_read(uint8_t channel) {
  return 100 * channel;
}

uint8_t storage_read(uint16_t address) {
  return eeprom[address];
}

void storage_write(uint16_t address, uint8_t byte) {
  eeprom[address] = byte;
}

bool i2c_read(uint8_t address, uint8_t first, uint8_t *bytes, uint8_t count) {
  if (address == RTC_ADDRESS) memcpy(bytes, &rtc_registers[first], count);
  return address == RTC_ADDRESS;
}

bool i2c_write(uint8_t address, uint8_t first, const uint8_t *bytes, uint8_t count) {
  if (address == RTC_ADDRESS) memcpy(&rtc_registers[first], bytes, count);
  return address == RTC_ADDRESS;
}
