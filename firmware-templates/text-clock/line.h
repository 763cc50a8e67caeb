// A line of text, put together from glyphs and formats. It may be longer than the display.
//
// design.h: LINE_CELLS; JOINS_POINT and JOINS_COLON, if that sign lights the point of the character
// before it; and NAMES, the texts for AM and PM, short and long days from Monday, and short and
// long months, each ended by GLYPH_END.
#pragma once

#include "../hal/flash.h"
#include "../lib/calendar.h"
#include "font.h"

// A format holds glyphs and these. A number's code is followed by the glyph that pads it to two
// digits, or by UNPADDED. BLINK hides the next glyph in odd seconds.
enum {
  FIELD_YEAR = 0xf0,
  FIELD_MONTH,
  FIELD_DAY,
  FIELD_HOUR,
  FIELD_MINUTE,
  FIELD_SECOND,
  FIELD_HOUR_12,
  FIELD_HALF_OF_DAY,
  FIELD_SHORT_DAY,
  FIELD_DAY_NAME,
  FIELD_SHORT_MONTH,
  FIELD_MONTH_NAME,
  FIELD_BLINK,
  FIELD_UNPADDED,
};

extern cell_t line_cells[];
extern uint8_t line_length;

void line_clear(void);
void line_add(uint8_t glyph);
void line_add_number(uint8_t number, uint8_t padding);

// Without a time, or while the date is unknown, those fields are dashes.
void line_add_format(const TO_FLASH uint8_t *format, const datetime_t *time);
