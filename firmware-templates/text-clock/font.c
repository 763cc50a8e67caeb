#include "font.h"

#include "../hal/flash.h"
#include "design.h"

static const IN_FLASH uint8_t glyphs[GLYPH_COUNT][GLYPH_BYTES] = GLYPHS;
static const IN_FLASH uint8_t point[GLYPH_BYTES] = POINT_BYTES;

void font_draw(cell_t cell, uint8_t *bytes) {
  for (uint8_t index = 0; index < GLYPH_BYTES; index++) {
    bytes[index] = FLASH_READ(glyphs[cell.glyph - 1][index]);
    if (cell.has_point) bytes[index] |= FLASH_READ(point[index]);
  }
}

#ifdef CODE_POINTS
static const IN_FLASH uint16_t code_points[GLYPH_COUNT] = CODE_POINTS;

uint8_t font_find(uint16_t code_point) {
  for (uint8_t index = 0; index < GLYPH_COUNT; index++) {
    if (FLASH_READ(code_points[index]) == code_point) return index + 1;
  }
  return GLYPH_END;
}
#endif
