#include "../storage.h"

#include <avr/eeprom.h>

uint8_t storage_read(uint16_t address) {
  return eeprom_read_byte((const uint8_t *)address);
}

void storage_write(uint16_t address, uint8_t byte) {
  eeprom_update_byte((uint8_t *)address, byte);
}
