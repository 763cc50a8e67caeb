#include "random.h"

#include "../hal/storage.h"

#define SEED_ADDRESS 0

// A linear-feedback shift register with these taps goes through every state but zero.
#define TAPS 0xedb88320

static uint32_t state;

void random_start(void) {
  for (uint8_t index = sizeof state; index--;) {
    state = state << 8 | storage_read(SEED_ADDRESS + index);
  }
  if (!state) state = UINT32_MAX;
}

uint8_t random_below(uint8_t limit) {
  for (uint8_t bits = 8; bits; bits--) {
    uint8_t low_bit = state & 1;
    state >>= 1;
    if (low_bit) state ^= TAPS;
  }
  return (uint8_t)state % limit;
}
