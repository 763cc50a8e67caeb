#include "font.h"

#include "design.h"

static const __flash uint8_t glyphs[GLYPH_COUNT][GLYPH_BYTES] = GLYPHS;
static const __flash uint8_t point[GLYPH_BYTES] = POINT_BYTES;

void font_draw(cell_t cell, uint8_t *bytes) {
  for (uint8_t index = 0; index < GLYPH_BYTES; index++) {
    bytes[index] = glyphs[cell.glyph - 1][index] | (cell.has_point ? point[index] : 0);
  }
}

#ifdef CODE_POINTS
static const __flash uint16_t code_points[GLYPH_COUNT] = CODE_POINTS;

uint8_t font_find(uint16_t code_point) {
  for (uint8_t index = 0; index < GLYPH_COUNT; index++) {
    if (code_points[index] == code_point) return index + 1;
  }
  return GLYPH_END;
}
#endif
