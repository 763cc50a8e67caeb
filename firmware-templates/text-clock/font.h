// The design's font. A glyph is a number from 1 to GLYPH_COUNT.
//
// design.h: GLYPHS, with GLYPH_BYTES for each; POINT_BYTES, which light a character's point; and,
// with a UART, CODE_POINTS.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Every font starts with these. GLYPH_END ends a text.
enum { GLYPH_END, GLYPH_SPACE, GLYPH_ZERO, GLYPH_DASH = GLYPH_ZERO + 10, GLYPH_POINT, GLYPH_COLON };

typedef struct {
  uint8_t glyph;
  bool has_point;
} cell_t;

// Writes the cell's GLYPH_BYTES bytes.
void font_draw(cell_t cell, uint8_t *bytes);

// Returns the glyph of a Unicode character, or GLYPH_END if the font lacks it.
uint8_t font_find(uint16_t code_point);
