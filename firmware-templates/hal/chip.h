// Start-up and interrupts.
#pragma once

#include <stdint.h>

// Undoes what a bootloader or the factory fuses leave behind. Call it first.
void chip_start(void);

// These two enclose code that no interrupt may enter. They can be nested, and used in a handler.
uint8_t interrupts_disable(void);
void interrupts_restore(uint8_t state);
