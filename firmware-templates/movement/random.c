#include "random.h"

#include <avr/eeprom.h>

#define SEED_ADDRESS ((const uint32_t *)0)

// A shift register with these taps goes through every state but zero.
#define TAPS 0xedb88320

static uint32_t state;

void random_start(void) {
  state = eeprom_read_dword(SEED_ADDRESS);
  if (!state) state = UINT32_MAX;
}

uint8_t random_below(uint8_t limit) {
  for (uint8_t bits = 8; bits; bits--) {
    uint8_t falling = state & 1;
    state >>= 1;
    if (falling) state ^= TAPS;
  }
  return (uint8_t)state % limit;
}
