// The time, and in their turns the date and the message. A text that fits stays still for a few
// seconds, and a longer one scrolls through. Turns and steps follow the RTC's seconds, so what the
// clock shows depends on the time alone, and the workbench can tell what that is.
//
// design.h: TIME_FORMAT and DATE_FORMAT; DATE_EVERY_MINUTES and MESSAGE_EVERY_MINUTES, 0 for never;
// DATE_SECOND and MESSAGE_SECOND, where their turns start; STEPS_PER_SECOND and STILL_SECONDS.

#include <string.h>

#include "../hal/flash.h"
#include "../hal/tick.h"
#include "../lib/buttons.h"
#include "../lib/clock.h"
#include "../lib/controls.h"
#include "../lib/serial.h"
#include "design.h"
#include "line.h"
#include "message.h"
#include "scenes.h"
#include "screen.h"

// For this long after the time was set with a button, the date and the message stay away.
#define TIME_ONLY_TICKS MS_TO_TICKS(4000)
#define STEP_MS (1000 / STEPS_PER_SECOND)

typedef enum { SCENE_TIME, SCENE_DATE, SCENE_MESSAGE, SCENE_DATE_FIELD, SCENE_SET_ME } kind_t;

typedef struct {
  kind_t kind;
  uint8_t step;
} scene_t;

static const IN_FLASH uint8_t time_format[] = TIME_FORMAT;
static const IN_FLASH uint8_t date_format[] = DATE_FORMAT;

// The scene that the button or the UART requested, out of turn. SCENE_TIME means none.
static kind_t requested;
static uint16_t requested_ms;

static datetime_t now;
static uint8_t step_in_second, time_only_ticks;

static void request(kind_t kind) {
  requested = kind;
  requested_ms = 0;
}

static bool is_due(uint8_t every_minutes, uint8_t from_second) {
  return every_minutes && now.second >= from_second && now.minute % every_minutes == 0;
}

static scene_t scene_since(kind_t kind, uint8_t from_second) {
  return (scene_t){kind, (now.second - from_second) * STEPS_PER_SECOND + step_in_second};
}

static scene_t choose_scene(void) {
  if (controls_date_field) return (scene_t){SCENE_DATE_FIELD, controls_date_field};
  if (requested) return (scene_t){requested, requested_ms / STEP_MS};
  if (!clock_is_set) return (scene_t){SCENE_SET_ME, tick_count / MS_TO_TICKS(512) % 2};
  if (time_only_ticks) return (scene_t){SCENE_TIME, 0};
  if (is_due(MESSAGE_EVERY_MINUTES, MESSAGE_SECOND)) {
    return scene_since(SCENE_MESSAGE, MESSAGE_SECOND);
  }
  bool knows_date = now.year >= FIRST_KNOWN_YEAR;
  if (is_due(DATE_EVERY_MINUTES, DATE_SECOND) && now.second < MESSAGE_SECOND && knows_date) {
    return scene_since(SCENE_DATE, DATE_SECOND);
  }
  return (scene_t){SCENE_TIME, 0};
}

static void draw_centred(void) {
  screen_draw(line_length < CHARACTERS ? -((CHARACTERS - line_length) / 2) : 0);
}

// Shows a short line still, or scrolls a long one. False once that is over.
static bool draw_still_or_scrolling(uint8_t step) {
  if (line_length > CHARACTERS) {
    if (step >= line_length + CHARACTERS - 1) return false;
    screen_draw(step + 1 - CHARACTERS);
  } else {
    if (!line_length || step >= STILL_SECONDS * STEPS_PER_SECOND) return false;
    draw_centred();
  }
  return true;
}

// 2027, -01- and --15 need no letters, and fit every display.
static void add_date_field(date_field_t field) {
  if (field == DATE_YEAR) line_add_number(20, GLYPH_ZERO);
  if (field != DATE_YEAR) line_add(GLYPH_DASH);
  if (field == DATE_DAY) line_add(GLYPH_DASH);
  line_add_number(controls_date_value(), GLYPH_ZERO);
  if (field == DATE_MONTH) line_add(GLYPH_DASH);
}

static void draw(scene_t scene) {
  const datetime_t *time = clock_is_set ? &now : NULL;
  line_clear();
  if (scene.kind == SCENE_DATE || scene.kind == SCENE_MESSAGE) {
    if (scene.kind == SCENE_MESSAGE) message_add_to_line();
    if (scene.kind == SCENE_DATE) line_add_format(date_format, time);
    if (draw_still_or_scrolling(scene.step)) return;
    requested = SCENE_TIME;
    line_clear();
  }
  if (scene.kind == SCENE_DATE_FIELD) {
    add_date_field(scene.step);
  } else if (scene.kind != SCENE_SET_ME || scene.step == 0) {
    line_add_format(time_format, time);
  }
  draw_centred();
}

// True if the time has changed.
static bool update_time(void) {
  static uint16_t step_ms;
  bool has_changed = memcmp(&now, &clock_now, sizeof now) != 0;
  if (has_changed) {
    now = clock_now;
    step_in_second = step_ms = 0;
  } else if (step_in_second < STEPS_PER_SECOND - 1 && (step_ms += TICK_MS) >= STEP_MS) {
    step_ms -= STEP_MS;
    step_in_second++;
  }
  return has_changed;
}

static void handle_buttons(void) {
  if (controls_tick() > 0) request(SCENE_DATE);
  bool is_setting = controls_date_field || buttons_held & (BUTTON_HOUR | BUTTON_MINUTE);
  if (is_setting) {
    requested = SCENE_TIME;
    time_only_ticks = TIME_ONLY_TICKS;
  } else if (time_only_ticks) {
    time_only_ticks--;
  }
}

void scenes_start(void) {
  message_load();
}

void scenes_tick(void) {
  static scene_t drawn;
  handle_buttons();
  bool is_new = update_time() || (requested && requested_ms == 0);
  scene_t scene = choose_scene();
  if (is_new || scene.kind != drawn.kind || scene.step != drawn.step) draw(scene);
  drawn = scene;
  requested_ms += TICK_MS;
}

#if HAS_UART
bool scenes_command(const char *line) {
  if (!serial_skip(&line, FLASH_TEXT(SERIAL_TEXT_COMMAND))) return false;
  flash_text_t error = message_set(line);
  if (!error) request(SCENE_MESSAGE);
  serial_reply(error ? error : FLASH_TEXT("OK"));
  return true;
}
#endif
