// The analog inputs, measured against Vcc.
#pragma once

#include <stdint.h>

// Gives 0 to 1023, and sleeps through the 0.2 ms that it takes.
uint16_t adc_read(uint8_t channel);
