#include "colour.h"

// From here on whole steps are fine enough, and the chip can sleep instead of dithering.
#define DITHER_BELOW_STEPS (16 * DITHER_DEPTH)

#if DITHER_DEPTH > 1
typedef uint32_t product_t;
#else
typedef uint16_t product_t;
#endif

void colour_dim(const TO_FLASH colour_t *colour, uint16_t level, uint16_t steps[LED_CHANNELS]) {
  uint16_t peak = ((uint32_t)level * FLASH_READ(colour->full_steps) + 0x8000) >> 16;
  uint8_t min_steps = FLASH_READ(colour->min_steps);
  if (level && peak < min_steps) peak = min_steps;
  for (uint8_t channel = 0; channel < LED_CHANNELS; channel++) {
    uint8_t share = FLASH_READ(colour->shares[channel]);
    uint16_t share_of_256 = share + (share >> 7);
    uint16_t value = ((product_t)peak * share_of_256 + 128) >> 8;
    if (peak >= DITHER_BELOW_STEPS) value = (value + DITHER_DEPTH / 2) & ~(DITHER_DEPTH - 1);
    steps[channel] = value;
  }
}
