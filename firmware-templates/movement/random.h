// Random numbers that are cheap at 32.768 kHz, where a slot has only 3277 cycles.
//
// EEPROM 0-3 holds the seed, low byte first. The firmware never writes it, so a dying battery
// cannot corrupt the EEPROM.
#pragma once

#include <stdint.h>

void random_start(void);

uint8_t random_below(uint8_t limit);
