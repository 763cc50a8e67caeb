#include "line.h"

#include "design.h"

// Where each list starts in NAMES, counted in names.
enum { AM_PM = 0, SHORT_DAYS = 2, DAYS = 9, SHORT_MONTHS = 16, MONTHS = 28 };

static const IN_FLASH uint8_t names[] = NAMES;

cell_t line_cells[LINE_CELLS];
uint8_t line_length;

void line_clear(void) {
  line_length = 0;
}

static void add_glyph(uint8_t glyph, bool is_visible) {
  bool is_mark = (JOINS_POINT && glyph == GLYPH_POINT) || (JOINS_COLON && glyph == GLYPH_COLON);
  if (is_mark && line_length && !line_cells[line_length - 1].has_point) {
    line_cells[line_length - 1].has_point = is_visible;
  } else if (line_length < LINE_CELLS) {
    line_cells[line_length++] = (cell_t){is_visible ? glyph : GLYPH_SPACE, is_mark && is_visible};
  }
}

void line_add(uint8_t glyph) {
  add_glyph(glyph, true);
}

void line_add_number(uint8_t number, uint8_t padding) {
  if (number >= 10) {
    line_add(GLYPH_ZERO + number / 10);
  } else if (padding != FIELD_UNPADDED) {
    line_add(padding);
  }
  line_add(GLYPH_ZERO + number % 10);
}

static void add_name(uint8_t index) {
  const TO_FLASH uint8_t *name = names;
  while (index) {
    if (FLASH_READ(*name++) == GLYPH_END) index--;
  }
  for (uint8_t glyph; (glyph = FLASH_READ(*name++)) != GLYPH_END;) {
    line_add(glyph);
  }
}

static uint8_t number_of(uint8_t field, const datetime_t *time) {
  if (field == FIELD_HOUR_12) return (time->hour + 11) % 12 + 1;
  return ((const uint8_t *)time)[field - FIELD_YEAR];
}

static uint8_t name_of(uint8_t field, const datetime_t *time) {
  if (field == FIELD_HALF_OF_DAY) return AM_PM + (time->hour >= 12);
  if (field == FIELD_SHORT_MONTH) return SHORT_MONTHS + time->month - 1;
  if (field == FIELD_MONTH_NAME) return MONTHS + time->month - 1;
  uint8_t from_sunday = weekday_of(time->year, day_of_year(time->year, time->month, time->day));
  return (field == FIELD_SHORT_DAY ? SHORT_DAYS : DAYS) + (from_sunday + 6) % 7;
}

static bool is_known(uint8_t field, const datetime_t *time) {
  bool is_of_date = field < FIELD_HOUR || field > FIELD_HALF_OF_DAY;
  return time && (!is_of_date || time->year >= FIRST_KNOWN_YEAR);
}

void line_add_format(const TO_FLASH uint8_t *format, const datetime_t *time) {
  for (uint8_t code; (code = FLASH_READ(*format++)) != GLYPH_END;) {
    if (code < FIELD_YEAR) {
      line_add(code);
    } else if (code == FIELD_BLINK) {
      add_glyph(FLASH_READ(*format++), !time || time->second % 2 == 0);
    } else if (!is_known(code, time)) {
      if (code <= FIELD_HOUR_12) format++;
      line_add(GLYPH_DASH);
      if (code <= FIELD_HOUR_12) line_add(GLYPH_DASH);
    } else if (code <= FIELD_HOUR_12) {
      line_add_number(number_of(code, time), FLASH_READ(*format++));
    } else {
      add_name(name_of(code, time));
    }
  }
}
