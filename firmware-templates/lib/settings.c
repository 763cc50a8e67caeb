#include "settings.h"

#include "../hal/storage.h"

// Offsets within a block.
enum { TAG_LOW, TAG_HIGH, VALUES };

void settings_load(uint16_t address, uint16_t tag, uint8_t *values, uint8_t count) {
  if (storage_read(address + TAG_LOW) != (tag & 0xff) ||
      storage_read(address + TAG_HIGH) != tag >> 8) {
    // Otherwise the old values would return when their own design is flashed again.
    storage_write(address + TAG_LOW, STORAGE_BLANK);
    return;
  }
  for (uint8_t index = 0; index < count; index++) {
    values[index] = storage_read(address + VALUES + index);
  }
}

void settings_save(uint16_t address, uint16_t tag, const uint8_t *values, uint8_t count) {
  for (uint8_t index = 0; index < count; index++) {
    storage_write(address + VALUES + index, values[index]);
  }
  // The tag comes last, so that a power cut cannot make a half-written new block count.
  storage_write(address + TAG_HIGH, tag >> 8);
  storage_write(address + TAG_LOW, tag & 0xff);
}
