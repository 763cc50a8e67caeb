#include "digits.h"

#include "design.h"
#include "matrix.h"

#define DIGIT_HEIGHT 5
#define DIGIT_PITCH 4
#define TWO_DASHES 0x77

enum { HOURS, MINUTES, SECONDS };

static const __flash uint8_t digit_rows[10][DIGIT_HEIGHT] = DIGIT_ROWS;
static const __flash struct { uint8_t top, left, colour; } pairs[] = PAIRS;

#define PAIR_COUNT (sizeof pairs / sizeof *pairs)

static void draw_pair(uint8_t pair, uint8_t value, uint8_t shifts, bool has_leading_zero) {
  uint8_t tens = value / 10, units = value % 10;
  for (uint8_t row = 0; row < DIGIT_HEIGHT; row++) {
    uint8_t dots = digit_rows[units][row] << (DIGIT_PITCH + (shifts >> 1 & 1));
    if (tens || has_leading_zero) dots |= digit_rows[tens][row] << (shifts & 1);
    matrix_light(pairs[pair].top + row, dots << pairs[pair].left, pairs[pair].colour);
  }
}

#ifdef SHIFTS
static uint8_t shifts_at(uint16_t minute) {
  static const __flash uint8_t table[MINUTES_PER_DAY / 2] = SHIFTS;
  return minute % 2 ? table[minute / 2] >> 4 : table[minute / 2];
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
    uint8_t middle = pairs[pair].top + DIGIT_HEIGHT / 2;
    matrix_light(middle, TWO_DASHES << pairs[pair].left, pairs[pair].colour);
  }
}

void digits_draw_date(uint8_t field, uint8_t value) {
  for (uint8_t dot = 0; dot < field; dot++) {
    matrix_light(0, 1 << 2 * dot, ORANGE);
  }
  draw_pair(MINUTES, value, 0, true);
}
