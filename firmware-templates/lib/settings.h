// Settings that outlast a power cut. Each owner, such as the display, has its own block of EEPROM.
//
// A block is a tag of two bytes, low byte first, and then the values. The tag stands for what the
// values mean, so a design that changes their meaning drops that block, and no other.
// design.h: OWNER_SETTINGS_ADDRESS, OWNER_SETTINGS_TAG and OWNER_SETTINGS_DEFAULTS for each owner.
// A tag's low byte is never FF.
#pragma once

#include <stdint.h>

// Leaves the values as they are, unless the block has this tag. The owner must check their range,
// for an EEPROM cell can fail.
void settings_load(uint16_t address, uint16_t tag, uint8_t *values, uint8_t count);

// Writes only the bytes that differ.
void settings_save(uint16_t address, uint16_t tag, const uint8_t *values, uint8_t count);
