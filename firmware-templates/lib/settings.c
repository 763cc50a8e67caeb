#include "settings.h"

#include <avr/eeprom.h>

#include "design.h"

#define TAG_LOW ((uint8_t *)32)
#define TAG_HIGH ((uint8_t *)33)
#define VALUES ((uint8_t *)34)

uint8_t settings[] = SETTINGS_DEFAULTS;

void settings_load(void) {
  if (eeprom_read_byte(TAG_LOW) != (SETTINGS_TAG & 0xff) ||
      eeprom_read_byte(TAG_HIGH) != SETTINGS_TAG >> 8) {
    // Otherwise they would return when their own design is flashed again.
    eeprom_update_byte(TAG_LOW, 0xff);
    return;
  }
  for (uint8_t index = 0; index < sizeof settings; index++) {
    settings[index] = eeprom_read_byte(VALUES + index);
  }
}

void settings_save(void) {
  for (uint8_t index = 0; index < sizeof settings; index++) {
    eeprom_update_byte(VALUES + index, settings[index]);
  }
  // The tag comes last, so that a power cut cannot make half-written settings count.
  eeprom_update_byte(TAG_HIGH, SETTINGS_TAG >> 8);
  eeprom_update_byte(TAG_LOW, SETTINGS_TAG & 0xff);
}
