// The two pictures of a cross-fade, in one byte a cell.
//
// A cell holds a shade: the pair of inks that it has in the old picture and in the new. A face has
// few shades, so each is mixed once a frame, and the LEDs need no buffer of their own.
// design.h: FACE_WIDTH, FACE_HEIGHT, DOT_COUNT, SHADE_COUNT, and WORD_INKS if words have colours.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "design.h"

// Row by row from the top left, then the minute dots.
#define FIRST_DOT (FACE_WIDTH * FACE_HEIGHT)
#define CELL_COUNT (FIRST_DOT + DOT_COUNT)

// A cell stores its shade times this, which is where the shade's bytes start in the panel's table.
#define SHADE_BYTES 4

#if CELL_COUNT > 256
typedef uint16_t cell_t;
#else
typedef uint8_t cell_t;
#endif

typedef enum { OLD, NEW } side_t;

// The words' own colours follow from INK_FIRST_WORD on.
enum { INK_NONE, INK_FACE, INK_FIRST_WORD };

extern uint8_t canvas[CELL_COUNT];

// Makes both pictures dark. Shade 0 always is.
void canvas_clear(void);

// Chooses the picture to draw on: the old one first.
void canvas_select(side_t side);

void canvas_light(cell_t cell, uint8_t ink);

// False if the two pictures together needed too many shades. One alone never does.
bool canvas_is_complete(void);

uint8_t canvas_ink(uint8_t shade, side_t side);
