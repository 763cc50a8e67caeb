#include "digits.h"

#include "../hal/flash.h"
#include "design.h"
#include "matrix.h"

#define DIGIT_HEIGHT 5
#define DIGIT_PITCH 4
#define TWO_DASHES 0x77

enum { HOURS, MINUTES, SECONDS };

static const IN_FLASH uint8_t digit_rows[10][DIGIT_HEIGHT] = DIGIT_ROWS;
static const IN_FLASH struct { uint8_t top, left, colour; } pairs[] = PAIRS;

#define PAIR_COUNT (sizeof pairs / sizeof *pairs)

static void light_row(uint8_t pair, uint8_t row, uint8_t dots) {
  uint8_t top = FLASH_READ(pairs[pair].top), left = FLASH_READ(pairs[pair].left);
  matrix_light(top + row, dots << left, FLASH_READ(pairs[pair].colour));
}

static void draw_pair(uint8_t pair, uint8_t value, uint8_t shifts, bool has_leading_zero) {
  uint8_t tens = value / 10, units = value % 10;
  for (uint8_t row = 0; row < DIGIT_HEIGHT; row++) {
    uint8_t dots = FLASH_READ(digit_rows[units][row]) << (DIGIT_PITCH + (shifts >> 1 & 1));
    if (tens || has_leading_zero) dots |= FLASH_READ(digit_rows[tens][row]) << (shifts & 1);
    light_row(pair, row, dots);
  }
}

#ifdef SHIFTS
static uint8_t shifts_at(uint16_t minute) {
  static const IN_FLASH uint8_t table[MINUTES_PER_DAY / 2] = SHIFTS;
  uint8_t two_minutes = FLASH_READ(table[minute / 2]);
  return minute % 2 ? two_minutes >> 4 : two_minutes;
}
#else
#define shifts_at(minute) 0
#endif

void digits_draw_time(const datetime_t *time, bool with_seconds) {
  uint8_t shifts = shifts_at(minute_of_day(time));
  draw_pair(HOURS, IS_12_HOUR ? (time->hour + 11) % 12 + 1 : time->hour, shifts, !IS_12_HOUR);
  draw_pair(MINUTES, time->minute, shifts >> 2, true);
  for (uint8_t pair = SECONDS; pair < PAIR_COUNT && with_seconds; pair++) {
    draw_pair(pair, time->second, 0, true);
  }
}

void digits_draw_dashes(void) {
  for (uint8_t pair = 0; pair < PAIR_COUNT; pair++) {
    light_row(pair, DIGIT_HEIGHT / 2, TWO_DASHES);
  }
}

void digits_draw_date(uint8_t field, uint8_t value) {
  for (uint8_t dot = 0; dot < field; dot++) {
    matrix_light(0, 1 << 2 * dot, ORANGE);
  }
  draw_pair(MINUTES, value, 0, true);
}
