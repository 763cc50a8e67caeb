// A word clock: WS2812 LEDs behind a grid of letters. All that a design decides is in design.h.

#include "../lib/brightness.h"
#include "../lib/buttons.h"
#include "../lib/chip.h"
#include "../lib/clock.h"
#include "../lib/commands.h"
#include "../lib/controls.h"
#include "../lib/serial.h"
#include "../lib/settings.h"
#include "../lib/tick.h"
#include "../lib/ws2812.h"
#include "design.h"
#include "face.h"
#include "phrases.h"
#include "wiring-button.h"
#include "wiring-serial.h"

enum { SETTING_COLOUR };

// The setting that follows the last colour.
#define RANDOM_COLOUR COLOUR_COUNT

// On reaching the random mode, the face runs through the colours to say so.
static uint8_t parade_ticks;
#define PARADE_TICKS_PER_COLOUR 8

static void step_colour(int8_t step) {
  int8_t colour = settings[SETTING_COLOUR] + step;
  if (colour < 0) colour = RANDOM_COLOUR;
  if (colour > RANDOM_COLOUR) colour = 0;
  parade_ticks = colour == RANDOM_COLOUR ? COLOUR_COUNT * PARADE_TICKS_PER_COLOUR : 0;
  settings[SETTING_COLOUR] = colour;
  settings_save();
}

// A hash, so that the workbench can tell which colour the clock will show.
static uint8_t random_colour(uint16_t step) {
  uint16_t hash = (step / RANDOM_COLOUR_STEPS + (clock_now.day << 9)) * 40503U;
  hash = (hash ^ hash >> 8) * 40503U;
  return (uint8_t)(hash >> 8) % COLOUR_COUNT;
}

// Dividing is slow on an AVR, and the answer holds for a minute.
static uint16_t phrase_step(void) {
  static uint16_t known_minute = MINUTES_PER_DAY, step;
  uint16_t minute = minute_of_day(&clock_now);
  if (minute != known_minute) step = phrases_step_at(minute);
  known_minute = minute;
  return step;
}

static scene_t choose_scene(void) {
  uint16_t step = phrase_step();
  scene_t scene = {.colour = settings[SETTING_COLOUR]};
  if (parade_ticks) {
    scene.colour = --parade_ticks / PARADE_TICKS_PER_COLOUR;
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

int main(void) {
  chip_start();
  ws2812_start();
  buttons_start();
#if HAS_UART
  uart_start();
#endif
  settings_load();
  if (settings[SETTING_COLOUR] > RANDOM_COLOUR) settings[SETTING_COLOUR] = DEFAULT_COLOUR;
  tick_start();
  clock_start();
#if !HAS_UART
  wiring_button_run();
#endif
  for (;;) {
    tick_wait();
    clock_tick();
    int8_t colour_step = controls_tick();
    if (colour_step) step_colour(colour_step);
    uint16_t level = brightness_tick();
#if HAS_UART
    const char *line = serial_tick();
    if (line && !wiring_serial_command(line)) commands_run(line);
    if (wiring_serial_tick()) continue;
#endif
    scene_t scene = choose_scene();
    // A fade would lag behind the finger on a button.
    face_tick(&scene, level, !buttons_held && !parade_ticks);
  }
}
