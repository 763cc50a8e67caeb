// One character, which spells out the time at power-up and whenever the show button is pressed.
//
// The set button starts on the four digits of the time or, held for 2 s, on the six of the date,
// from the year. The digit blinks; show steps it, and set moves on. Only the last digit sets the
// clock, and half a minute with no press cancels.
// design.h: TIME_FORMAT, SPELL_LIT_MS, SPELL_DARK_MS and SPELL_REPEATS. The show button is
// on HOUR_BUTTON_PIN, and the set button on MODE_BUTTON_PIN.

#include <string.h>

#include "../hal/flash.h"
#include "../hal/tick.h"
#include "../lib/buttons.h"
#include "../lib/clock.h"
#include "design.h"
#include "line.h"
#include "scenes.h"
#include "screen.h"

#define LIT_TICKS MS_TO_TICKS(SPELL_LIT_MS)
#define CHARACTER_TICKS MS_TO_TICKS(SPELL_LIT_MS + SPELL_DARK_MS)
#define PAUSE_CHARACTERS 3
#define TIMEOUT_TICKS MS_TO_TICKS(30000)
#define BLINK_TICKS MS_TO_TICKS(1024)
#define BLINK_DARK_TICKS MS_TO_TICKS(96)
#define OUTSIDE_LINE (-1)

// The digit that is being set. There are two for each field of a datetime_t.
enum { YEAR_TENS = 0, MONTH_TENS = 2, DAY_TENS = 4, HOUR_TENS = 6, MINUTE_TENS = 8, NO_DIGIT = 10 };

static const IN_FLASH uint8_t time_format[] = TIME_FORMAT;

static uint8_t spelled, digit = NO_DIGIT;
static uint16_t ticks;
static datetime_t draft;

static void start_spelling(void) {
  line_clear();
  line_add_format(time_format, clock_is_set ? &clock_now : NULL);
  spelled = ticks = 0;
}

static void spell(void) {
  if (spelled == line_length + PAUSE_CHARACTERS) {
    if (!SPELL_REPEATS && clock_is_set) return;
    start_spelling();
  }
  if (ticks == 0 || ticks == LIT_TICKS) screen_draw(ticks ? OUTSIDE_LINE : spelled);
  if (++ticks < CHARACTER_TICKS) return;
  ticks = 0;
  spelled++;
}

static uint8_t *field(void) {
  return (uint8_t *)&draft + digit / 2;
}

static uint8_t field_min(void) {
  if (digit < MONTH_TENS) return FIRST_KNOWN_YEAR + 1;
  return digit < HOUR_TENS;
}

static uint8_t field_max(void) {
  if (digit < MONTH_TENS) return LAST_YEAR;
  if (digit < DAY_TENS) return 12;
  if (digit < HOUR_TENS) return days_in_month(draft.year, draft.month);
  return digit < MINUTE_TENS ? 23 : 59;
}

static void show_digit(void) {
  if (*field() < field_min()) *field() = field_min();
  if (*field() > field_max()) *field() = field_max();
  line_clear();
  line_add(GLYPH_ZERO + (digit % 2 ? *field() % 10 : *field() / 10));
}

static void step_digit(void) {
  uint8_t tens = *field() / 10 * 10, ones = *field() % 10;
  if (digit % 2 == 0) {
    *field() = tens + 10 > field_max() ? ones + field_min() / 10 * 10 : *field() + 10;
  } else {
    *field() = ones == 9 || *field() == field_max() ? tens : *field() + 1;
  }
}

static void next_digit(void) {
  digit++;
  if (digit != HOUR_TENS && digit != NO_DIGIT) return;
  if (digit == HOUR_TENS) {
    // An unset clock goes on to the time, or it would show noon as if that were right.
    if (!clock_is_set) return;
    memcpy(&draft.hour, &clock_now.hour, 3);
  } else {
    if (clock_is_set) memcpy(&draft.year, &clock_now.year, 3);
    draft.second = 0;
  }
  clock_set_local(&draft);
  digit = NO_DIGIT;
}

static void handle_press(uint8_t event) {
  if (event == (BUTTON_MODE | BUTTON_LONG) || (event == BUTTON_MODE && digit == NO_DIGIT)) {
    digit = event & BUTTON_LONG ? YEAR_TENS : HOUR_TENS;
    draft = clock_now;
  } else if (event == BUTTON_MODE) {
    next_digit();
  } else if (digit != NO_DIGIT) {
    if ((event & ~BUTTON_REPEAT) == BUTTON_HOUR) step_digit();
  } else if (event != BUTTON_HOUR) {
    return;
  }
  ticks = 0;
  if (digit == NO_DIGIT) {
    start_spelling();
  } else {
    show_digit();
  }
}

static void blink_digit(void) {
  // Each press starts with the gap, which tells one digit from the next when both are the same.
  screen_draw(ticks % BLINK_TICKS < BLINK_DARK_TICKS ? OUTSIDE_LINE : 0);
  if (++ticks < TIMEOUT_TICKS) return;
  digit = NO_DIGIT;
  start_spelling();
}

void scenes_start(void) {
  start_spelling();
}

void scenes_tick(void) {
  static bool was_set = true;
  uint8_t event = buttons_tick();
  if (event) handle_press(event);
  if (digit != NO_DIGIT) {
    blink_digit();
  } else {
    // Dashes go on until the clock is set, and then the time follows at once.
    if (clock_is_set && !was_set) start_spelling();
    spell();
  }
  was_set = clock_is_set;
}

bool scenes_command(const char *line) {
  (void)line;
  return false;
}
