#include "tiny.h"

#include <simavr/avr_ioport.h>
#include <simavr/avr_spi.h>
#include <stdbool.h>
#include <string.h>

#define PAGE_BYTES 64
#define EESAVE 0x08

uint8_t tiny_flash[TINY_FLASH_BYTES];
static uint8_t eeprom[512], buffer[PAGE_BYTES], low = 0x62, high = 0xdf, extended = 0xff;
static uint8_t instruction[4], shifted;

static void control(uint8_t what, uint8_t value) {
  if (what == 0xa0) low = value;
  if (what == 0xa8) high = value;
  if (what == 0xa4) extended = value | 0xfe;
  if (what != 0x80) return;
  memset(tiny_flash, 0xff, sizeof tiny_flash);
  if (high & EESAVE) memset(eeprom, 0xff, sizeof eeprom);
}

static void program(int start) {
  for (int index = 0; index < PAGE_BYTES; index++) {
    tiny_flash[start + index] &= buffer[index];
    buffer[index] = 0xff;
  }
}

static uint8_t obey(uint8_t code, uint16_t address, uint8_t value) {
  int byte_address = (address * 2 + !!(code & 0x08)) % TINY_FLASH_BYTES;
  bool is_upper = address & 0x0800;
  if (code == 0x30) return (const uint8_t[]){0x1e, 0x93, 0x0b, 0xff}[address & 3];
  if (code == 0x50) return is_upper ? extended : low;
  if (code == 0x58) return is_upper ? high : 0xff;
  if (code == 0x20 || code == 0x28) return tiny_flash[byte_address];
  if (code == 0xa0) return eeprom[address % sizeof eeprom];
  if (code == 0xc0) eeprom[address % sizeof eeprom] = value;
  if (code == 0x40 || code == 0x48) buffer[byte_address % PAGE_BYTES] = value;
  if (code == 0x4c) program(byte_address / PAGE_BYTES * PAGE_BYTES);
  if (code == 0xac) control(address >> 8, value);
  return 0;
}

static void shift(avr_irq_t *irq, uint32_t byte, void *answer) {
  instruction[shifted] = byte;
  shifted = (shifted + 1) % 4;
  uint16_t address = instruction[1] << 8 | instruction[2];
  avr_raise_irq(answer, shifted == 0 ? obey(instruction[0], address, byte) : 0);
}

static void restart(avr_irq_t *irq, uint32_t level, void *unused) {
  shifted = 0;
}

void tiny_attach(avr_t *avr) {
  memset(buffer, 0xff, sizeof buffer);
  control(0x80, 0);
  avr_irq_t *spi = avr_io_getirq(avr, AVR_IOCTL_SPI_GETIRQ(0), 0);
  avr_irq_register_notify(spi + SPI_IRQ_OUTPUT, shift, spi + SPI_IRQ_INPUT);
  avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('B'), 2), restart, NULL);
}
