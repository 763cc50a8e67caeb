// The two pictures of a cross-fade, in one byte a cell.
//
// An ink says in which colour a cell is lit. A cell holds a blend: the number of the pair of inks
// that it has in the old picture and in the new. A face has few blends, so a driver mixes each once
// a frame, and needs no buffer for its LEDs.
// design.h: FACE_WIDTH, FACE_HEIGHT, DOT_COUNT, BLEND_COUNT, and WORD_INKS if words have colours.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "design.h"

// Row by row from the top left, then the minute dots.
#define FIRST_DOT (FACE_WIDTH * FACE_HEIGHT)
#define CELL_COUNT (FIRST_DOT + DOT_COUNT)

// A cell stores its blend times this, so that a driver can use it as an offset into a table of
// colours with no arithmetic between two LEDs.
#define BLEND_BYTES 4

#if CELL_COUNT > 256
typedef uint16_t cell_t;
#else
typedef uint8_t cell_t;
#endif

typedef enum { OLD, NEW } side_t;

// INK_FACE is the scene's colour. The words' own colours follow from INK_FIRST_WORD on.
enum { INK_NONE, INK_FACE, INK_FIRST_WORD };

extern uint8_t canvas[CELL_COUNT];

// Makes both pictures dark. Blend 0 is always dark in both.
void canvas_clear(void);

// Chooses the picture to draw on: the old one first.
void canvas_select(side_t side);

void canvas_light(cell_t cell, uint8_t ink);

// False if the two pictures together needed too many blends. One alone never does.
bool canvas_is_complete(void);

uint8_t canvas_ink(uint8_t blend, side_t side);
