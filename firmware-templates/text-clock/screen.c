#include "screen.h"

#include <string.h>

#include "../hal/tick.h"
#include "display.h"
#include "line.h"

#define REFRESH_TICKS MS_TO_TICKS(512)

static picture_t picture;
static uint8_t ticks_until_refresh;

void screen_draw(int8_t first) {
  for (uint8_t position = 0; position < CHARACTERS; position++) {
    // Left of the line, the index wraps to beyond its end.
    uint8_t index = first + position;
    uint8_t bytes[GLYPH_BYTES];
    font_draw(index < line_length ? line_cells[index] : (cell_t){GLYPH_SPACE, false}, bytes);
    if (memcmp(picture.cells[position], bytes, GLYPH_BYTES) != 0) ticks_until_refresh = 0;
    memcpy(picture.cells[position], bytes, GLYPH_BYTES);
  }
}

void screen_tick(uint8_t step) {
  if (step == picture.step && ticks_until_refresh-- > 0) return;
  picture.step = step;
  ticks_until_refresh = REFRESH_TICKS;
  display_show(&picture);
}
