// The analog inputs, measured against Vcc.
#pragma once

#include <stdint.h>

// Returns 0 to 1023. It sleeps during the conversion, which takes 0.2 ms.
uint16_t adc_read(uint8_t channel);
