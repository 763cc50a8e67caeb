#include "matrix.h"

#include <string.h>

#include "../hal/flash.h"
#include "../parts/ht16k33.h"
#include "design.h"

#define SIDE 8

static const IN_FLASH uint8_t quarter_turns[] = QUARTER_TURNS;

#define BACKPACKS sizeof quarter_turns

// Row y is COM y. Column x is ROW x in green, and ROW x + 8 in red.
static uint8_t backpack_ram[BACKPACKS][HT16K33_RAM_BYTES];

void matrix_clear(void) {
  memset(backpack_ram, 0, sizeof backpack_ram);
}

static void light_dot(uint8_t backpack, uint8_t x, uint8_t y, uint8_t colour) {
  for (uint8_t turns = FLASH_READ(quarter_turns[backpack]); turns; turns--) {
    uint8_t turned_x = SIDE - 1 - y;
    y = x;
    x = turned_x;
  }
  uint8_t *common = &backpack_ram[backpack][2 * y];
  uint8_t bit = 1 << x;
  if (colour & GREEN) common[0] |= bit;
  if (colour & RED) common[1] |= bit;
}

void matrix_light(uint8_t row, uint8_t dots, uint8_t colour) {
  for (uint8_t x = 0; dots; x++, dots >>= 1) {
    if (dots & 1) light_dot(row / SIDE, x, row % SIDE, colour);
  }
}

void matrix_show(uint8_t sixteenths) {
  for (uint8_t backpack = 0; backpack < BACKPACKS; backpack++) {
    ht16k33_show(HT16K33_FIRST_ADDRESS + backpack, backpack_ram[backpack], sixteenths);
  }
}
