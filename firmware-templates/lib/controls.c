#include "controls.h"

#include "../hal/tick.h"
#include "../parts/rtc.h"
#include "buttons.h"
#include "clock.h"
#include "design.h"

#define DATE_TIMEOUT_TICKS MS_TO_TICKS(30000)
#define BOTH (BUTTON_HOUR | BUTTON_MINUTE)

// East of Greenwich, 1 January of the first known year can still be the year before in UTC.
#define FIRST_OFFERED_YEAR (FIRST_KNOWN_YEAR + 1)

date_field_t controls_date_field;

// How far the last step of the date moved the time, by landing in the hour that spring skips.
static int16_t skipped_minutes;

uint8_t controls_date_value(void) {
  if (controls_date_field == DATE_YEAR) return clock_now.year;
  return controls_date_field == DATE_MONTH ? clock_now.month : clock_now.day;
}

static void step_date(void) {
  datetime_t time = clock_now;
  datetime_add_minutes(&time, -skipped_minutes);
  if (controls_date_field == DATE_YEAR) {
    if (++time.year < FIRST_OFFERED_YEAR || time.year > LAST_YEAR) time.year = FIRST_OFFERED_YEAR;
  } else if (controls_date_field == DATE_MONTH) {
    if (++time.month > 12) time.month = 1;
  } else {
    time.day++;
  }
  uint8_t last_day = days_in_month(time.year, time.month);
  if (time.day > last_day) time.day = controls_date_field == DATE_DAY ? 1 : last_day;
  clock_set_local(&time);
  skipped_minutes = minute_of_day(&clock_now) - minute_of_day(&time);
  if (skipped_minutes < 0) skipped_minutes += MINUTES_PER_DAY;
}

static void step_hour(void) {
  datetime_t time = clock_now;
  if (++time.hour == 24) time.hour = 0;
  clock_set_local(&time);
  if (clock_now.day == time.day) return;
  // In Greenland, the hour that spring skips is the day's last.
  time.hour = 0;
  clock_set_local(&time);
}

static void step_minute(void) {
  datetime_t time = clock_now, near = rtc_utc;
  if (++time.minute == 60) {
    time.minute = 0;
    // Back to the start of this hour, even where autumn is about to repeat it.
    datetime_add_minutes(&near, -59);
  }
  time.second = 0;
  clock_set_local_near(&time, &near);
}

static void edit_date(uint8_t event) {
  if ((event & ~BUTTON_REPEAT) == BUTTON_MINUTE) step_date();
  if (event == BUTTON_HOUR || event == BUTTON_MODE) {
    controls_date_field = controls_date_field == DATE_DAY ? DATE_NONE : controls_date_field + 1;
  }
}

#if defined(HOUR_BUTTON_PIN) && defined(MINUTE_BUTTON_PIN)
// When both buttons are pressed, one goes down first and steps the time. This undoes that step.
static void undo_first_of_both(uint8_t event) {
  static datetime_t utc_before;
  static uint8_t pressed_at;
  static bool can_undo;
  if ((uint8_t)(tick_count - pressed_at) > MS_TO_TICKS(500)) can_undo = false;
  if (!event) return;
  if (event == BOTH && can_undo) clock_set_utc(&utc_before);
  can_undo = clock_is_set && (event == BUTTON_HOUR || event == BUTTON_MINUTE);
  pressed_at = tick_count;
  utc_before = rtc_utc;
}
#endif

static uint8_t next_event(void) {
  uint8_t event = buttons_tick();
#if defined(HOUR_BUTTON_PIN) && defined(MINUTE_BUTTON_PIN)
  if (!controls_date_field) undo_first_of_both(event);
#elif !defined(MODE_BUTTON_PIN)
  static uint8_t starting_ticks = MS_TO_TICKS(100);
  static bool held_since_start;
  if (starting_ticks) {
    starting_ticks--;
    held_since_start = buttons_held;
    if (event) return BUTTON_LONG;
  }
  if (!buttons_held) held_since_start = false;
  if (held_since_start) return 0;
#endif
  return event;
}

int8_t controls_tick(void) {
  static uint16_t idle_ticks;
  uint8_t event = next_event();
  if (!event) {
    if (++idle_ticks == DATE_TIMEOUT_TICKS) controls_date_field = DATE_NONE;
    return 0;
  }
  idle_ticks = 0;
  // The press that ends date mode does nothing more, however long it is held.
  static bool began_in_date_mode;
  if (!(event & (BUTTON_LONG | BUTTON_REPEAT))) began_in_date_mode = controls_date_field;
  if (began_in_date_mode) {
    if (controls_date_field) edit_date(event);
  } else if (event & BUTTON_LONG) {
    controls_date_field = DATE_YEAR;
    skipped_minutes = 0;
    if (event == (BUTTON_MODE | BUTTON_LONG)) return -1;
  } else if (event == BUTTON_MODE) {
    return 1;
  } else if ((event & ~BUTTON_REPEAT) == BUTTON_HOUR) {
    step_hour();
  } else if ((event & ~BUTTON_REPEAT) == BUTTON_MINUTE) {
    step_minute();
  }
  return 0;
}
