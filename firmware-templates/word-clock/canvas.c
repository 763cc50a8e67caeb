#include "canvas.h"

#include <string.h>

uint8_t canvas[CELL_COUNT];

static side_t selected;

void canvas_select(side_t side) {
  selected = side;
}

#ifdef WORD_INKS

static uint8_t inks[SHADE_COUNT][2];
static uint8_t shades_used;
static bool complete;

void canvas_clear(void) {
  memset(canvas, 0, sizeof canvas);
  memset(inks, INK_NONE, sizeof inks);
  shades_used = 1;
  complete = true;
}

static uint8_t shade_of(uint8_t old_ink, uint8_t new_ink) {
  for (uint8_t shade = 0; shade < shades_used; shade++) {
    if (inks[shade][OLD] == old_ink && inks[shade][NEW] == new_ink) return shade;
  }
  if (shades_used == SHADE_COUNT) {
    complete = false;
    return 0;
  }
  inks[shades_used][OLD] = old_ink;
  inks[shades_used][NEW] = new_ink;
  return shades_used++;
}

void canvas_light(cell_t cell, uint8_t ink) {
  uint8_t shade = selected == OLD ? shade_of(ink, INK_NONE)
                                  : shade_of(inks[canvas[cell] / SHADE_BYTES][OLD], ink);
  canvas[cell] = shade * SHADE_BYTES;
}

bool canvas_is_complete(void) {
  return complete;
}

uint8_t canvas_ink(uint8_t shade, side_t side) {
  return inks[shade][side];
}

#else

// With one ink, a shade is two bits: lit in the old picture, and lit in the new.
#define LIT_IN(side) ((side) == OLD ? 1 : 2)

void canvas_clear(void) {
  memset(canvas, 0, sizeof canvas);
}

void canvas_light(cell_t cell, uint8_t ink) {
  (void)ink;
  canvas[cell] |= LIT_IN(selected) * SHADE_BYTES;
}

bool canvas_is_complete(void) {
  return true;
}

uint8_t canvas_ink(uint8_t shade, side_t side) {
  return shade & LIT_IN(side) ? INK_FACE : INK_NONE;
}

#endif
