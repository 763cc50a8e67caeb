// Bytes that outlast a power cut: the EEPROM. A blank byte reads FF.
#pragma once

#include <stdint.h>

#define STORAGE_BLANK 0xff

uint8_t storage_read(uint16_t address);

// Writes only if the byte differs, which takes about 3.4 ms and wears the cell.
void storage_write(uint16_t address, uint8_t byte);
