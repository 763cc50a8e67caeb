#include "patterns.h"

#include "../hal/flash.h"
#include "canvas.h"

#define CELL(column, row) ((row)*FACE_WIDTH + (column))

void patterns_draw_set_me(bool other_corners) {
  uint8_t column = other_corners ? FACE_WIDTH - 1 : 0;
  canvas_light(CELL(column, 0), INK_FACE);
  canvas_light(CELL(FACE_WIDTH - 1 - column, FACE_HEIGHT - 1), INK_FACE);
}

// The lowest bit is at `cell`, and the others go leftwards from it.
static void draw_bits(cell_t cell, uint8_t bits) {
  for (; bits; bits >>= 1, cell--) {
    if (bits & 1) canvas_light(cell, INK_FACE);
  }
}

#if FACE_WIDTH >= 7 && FACE_HEIGHT >= 6

#define FIGURES_TOP ((FACE_HEIGHT - 4) / 2)
#define TENS CELL((FACE_WIDTH - 7) / 2 + 2, FIGURES_TOP)
#define UNITS (TENS + 4)

// Three by five: an octal digit a row, the top row first.
static const IN_FLASH uint16_t figures[] = {075557, 026227, 071747, 071317, 055711,
                                            074717, 074757, 071122, 075757, 075717};

static void draw_digit(cell_t top_right, uint8_t digit) {
  cell_t cell = top_right + 4 * FACE_WIDTH;
  for (uint16_t rows = FLASH_READ(figures[digit]); rows; rows >>= 3, cell -= FACE_WIDTH) {
    draw_bits(cell, rows & 7);
  }
}

#else

#define TENS CELL(3, 2)
#define UNITS CELL(3, 3)
#define draw_digit draw_bits

#endif

void patterns_draw_date(uint8_t field, uint8_t value) {
  while (field--) {
    canvas_light(field, INK_FACE);
  }
  draw_digit(TENS, value / 10);
  draw_digit(UNITS, value % 10);
}
