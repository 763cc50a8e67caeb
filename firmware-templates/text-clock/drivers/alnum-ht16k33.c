// Boards of four 14-segment characters on an HT16K33, at addresses from 70 up.
//
// design.h: IS_SPARKFUN (1 or 0). On Adafruit's board a character is a common, and its segments are
// the rows. SparkFun's is the other way round, and has a colon and one point in place of four.

#include "../../parts/ht16k33.h"
#include "../display.h"

#define PER_BOARD 4
#define COMMONS 7

enum { POINT_BIT = 14, SPARKFUN_COLON = 1, SPARKFUN_POINT = 3 };

static void place_sparkfun(uint8_t *ram, uint8_t position, uint16_t bits) {
  for (uint8_t common = 0; common < COMMONS; common++) {
    // Bits 7 and 8 of SparkFun's font change places on the board.
    uint8_t second = COMMONS + (common < 2 ? 1 - common : common);
    if (bits >> common & 1) ram[2 * common] |= 1 << position;
    if (bits >> second & 1) ram[2 * common] |= 1 << (position + PER_BOARD);
  }
  if (position == 1) ram[SPARKFUN_COLON] = bits >> POINT_BIT & 1;
  if (position == 2) ram[SPARKFUN_POINT] = bits >> POINT_BIT & 1;
}

// The chip starts with its display off.
void display_start(void) {}

void display_show(const picture_t *picture) {
  for (uint8_t board = 0; board < CHARACTERS / PER_BOARD; board++) {
    uint8_t ram[HT16K33_RAM_BYTES] = {0};
    for (uint8_t position = 0; position < PER_BOARD; position++) {
      const uint8_t *bytes = picture->cells[board * PER_BOARD + position];
      if (IS_SPARKFUN) {
        place_sparkfun(ram, position, bytes[1] << 8 | bytes[0]);
      } else {
        ram[2 * position] = bytes[0];
        ram[2 * position + 1] = bytes[1];
      }
    }
    ht16k33_show(HT16K33_FIRST_ADDRESS + board, ram, picture->step);
  }
}
