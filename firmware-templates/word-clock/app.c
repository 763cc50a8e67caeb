// A word clock: LEDs behind a grid of letters.
//
// design.h: COLOUR_COUNT, the size of the palette; RANDOM_COLOUR_STEPS, for how many phrase steps a
// random colour lasts; and the DISPLAY_SETTINGS_ macros.

#include "../lib/app.h"

#include "../hal/tick.h"
#include "../lib/brightness.h"
#include "../lib/buttons.h"
#include "../lib/clock.h"
#include "../lib/controls.h"
#include "../lib/settings.h"
#include "design.h"
#include "display.h"
#include "face.h"
#include "phrases.h"
#include "wiring-button.h"
#include "wiring-serial.h"

enum { SETTING_COLOUR };

static uint8_t settings[] = DISPLAY_SETTINGS_DEFAULTS;

// The setting that follows the last colour.
#define RANDOM_COLOUR COLOUR_COUNT

// To show that the random mode has been chosen, the face previews every colour once.
#define PREVIEW_TICKS_PER_COLOUR 8
static uint8_t preview_ticks;

static void step_colour(int8_t step) {
  int8_t colour = settings[SETTING_COLOUR] + step;
  if (colour < 0) colour = RANDOM_COLOUR;
  if (colour > RANDOM_COLOUR) colour = 0;
  preview_ticks = colour == RANDOM_COLOUR ? COLOUR_COUNT * PREVIEW_TICKS_PER_COLOUR : 0;
  settings[SETTING_COLOUR] = colour;
  settings_save(DISPLAY_SETTINGS_ADDRESS, DISPLAY_SETTINGS_TAG, settings, sizeof settings);
}

// A hash, so that the workbench can tell which colour the clock will show.
static uint8_t random_colour(uint16_t step) {
  uint16_t hash = (step / RANDOM_COLOUR_STEPS + (clock_now.day << 9)) * 40503U;
  hash = (hash ^ hash >> 8) * 40503U;
  return (uint8_t)(hash >> 8) % COLOUR_COUNT;
}

// Dividing is slow on a small chip, and the result holds for a minute.
static uint16_t phrase_step(void) {
  static uint16_t cached_minute = MINUTES_PER_DAY, step;
  uint16_t minute = minute_of_day(&clock_now);
  if (minute != cached_minute) step = phrases_step_at(minute);
  cached_minute = minute;
  return step;
}

static scene_t choose_scene(void) {
  uint16_t step = phrase_step();
  scene_t scene = {.colour = settings[SETTING_COLOUR]};
  if (preview_ticks) {
    scene.colour = --preview_ticks / PREVIEW_TICKS_PER_COLOUR;
  } else if (scene.colour == RANDOM_COLOUR) {
    scene.colour = random_colour(step);
  }
  if (controls_date_field) {
    scene.kind = SCENE_DATE;
    scene.value = controls_date_value();
    scene.detail = controls_date_field;
  } else if (clock_is_set) {
    scene.kind = SCENE_TIME;
    scene.value = step;
    scene.detail = DOT_COUNT ? clock_now.minute % 5 : 0;
  } else {
    scene.kind = SCENE_SET_ME;
    scene.value = tick_count / MS_TO_TICKS(512) % 2;
  }
  return scene;
}

void app_init(void) {
  display_start();
  uint8_t default_colour = settings[SETTING_COLOUR];
  settings_load(DISPLAY_SETTINGS_ADDRESS, DISPLAY_SETTINGS_TAG, settings, sizeof settings);
  if (settings[SETTING_COLOUR] > RANDOM_COLOUR) settings[SETTING_COLOUR] = default_colour;
}

void app_start(void) {
#if !HAS_UART
  wiring_button_run();
#endif
}

void app_tick(void) {
  int8_t colour_step = controls_tick();
  if (colour_step) step_colour(colour_step);
  uint16_t level = brightness_tick();
#if HAS_UART
  if (wiring_serial_tick()) return;
#endif
  scene_t scene = choose_scene();
  // A fade would lag behind the presses of a button.
  face_tick(&scene, level, !buttons_held && !preview_ticks);
}

#if HAS_UART
bool app_command(const char *line) {
  return wiring_serial_command(line);
}
#endif
