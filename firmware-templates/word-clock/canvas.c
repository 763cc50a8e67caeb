#include "canvas.h"

#include <string.h>

uint8_t canvas[CELL_COUNT];

static side_t selected;

void canvas_select(side_t side) {
  selected = side;
}

#ifdef WORD_INKS

static uint8_t inks[BLEND_COUNT][2];
static uint8_t blends_used;
static bool complete;

void canvas_clear(void) {
  memset(canvas, 0, sizeof canvas);
  memset(inks, INK_NONE, sizeof inks);
  blends_used = 1;
  complete = true;
}

static uint8_t blend_of(uint8_t old_ink, uint8_t new_ink) {
  for (uint8_t blend = 0; blend < blends_used; blend++) {
    if (inks[blend][OLD] == old_ink && inks[blend][NEW] == new_ink) return blend;
  }
  if (blends_used == BLEND_COUNT) {
    complete = false;
    return 0;
  }
  inks[blends_used][OLD] = old_ink;
  inks[blends_used][NEW] = new_ink;
  return blends_used++;
}

void canvas_light(cell_t cell, uint8_t ink) {
  uint8_t blend = selected == OLD ? blend_of(ink, INK_NONE)
                                  : blend_of(inks[canvas[cell] / BLEND_BYTES][OLD], ink);
  canvas[cell] = blend * BLEND_BYTES;
}

bool canvas_is_complete(void) {
  return complete;
}

uint8_t canvas_ink(uint8_t blend, side_t side) {
  return inks[blend][side];
}

#else

// With one ink, a blend is two bits: lit in the old picture, and lit in the new.
#define LIT_IN(side) ((side) == OLD ? 1 : 2)

void canvas_clear(void) {
  memset(canvas, 0, sizeof canvas);
}

void canvas_light(cell_t cell, uint8_t ink) {
  (void)ink;
  canvas[cell] |= LIT_IN(selected) * BLEND_BYTES;
}

bool canvas_is_complete(void) {
  return true;
}

uint8_t canvas_ink(uint8_t blend, side_t side) {
  return blend & LIT_IN(side) ? INK_FACE : INK_NONE;
}

#endif
