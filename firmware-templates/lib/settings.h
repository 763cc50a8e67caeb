// What the owner chose with the buttons, kept in EEPROM from address 32.
//
// 32 and 33 hold a tag, low byte first, and the settings follow, a byte each. The tag stands for
// the design's own values: settings that were made under another design are dropped.
// design.h: SETTINGS_TAG, whose low byte is never FF, and SETTINGS_DEFAULTS.
#pragma once

#include <stdint.h>

// The display knows what each means, and must check its range: an EEPROM cell can fail.
extern uint8_t settings[];

void settings_load(void);

// Writes only the bytes that differ.
void settings_save(void);
