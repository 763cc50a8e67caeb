// A matrix clock: pairs of 3x5 digits on bicolour 8x8 backpacks.

#include "../lib/app.h"

#include <string.h>

#include "../hal/tick.h"
#include "../lib/brightness.h"
#include "../lib/clock.h"
#include "../lib/controls.h"
#include "../lib/options.h"
#include "digits.h"
#include "matrix.h"

#define BLINK_TICKS MS_TO_TICKS(512)

static void draw(bool is_blinked_off) {
  matrix_clear();
  if (controls_date_field) {
    digits_draw_date(controls_date_field, controls_date_value());
  } else if (clock_is_set) {
    // The seconds blink until a time source has set the clock.
    digits_draw_time(&clock_now, !(is_blinked_off && options_are_unsynced()));
  } else if (!is_blinked_off) {
    digits_draw_dashes();
  }
}

// Each blink also sends the picture again, for a backpack that has lost it.
static void face_tick(uint8_t step) {
  static struct face {
    datetime_t time;
    bool is_set, is_blinked_off;
    uint8_t date_field, step;
  } shown;
  bool is_blinked_off = tick_count / BLINK_TICKS % 2;
  struct face wanted = {clock_now, clock_is_set, is_blinked_off, controls_date_field, step};
  if (memcmp(&wanted, &shown, sizeof shown) == 0) return;
  shown = wanted;
  draw(is_blinked_off);
  matrix_show(step);
}

// The backpacks start dark.
void app_init(void) {}

void app_start(void) {}

void app_tick(void) {
  controls_tick();
  face_tick(brightness_step(brightness_tick()));
}

bool app_command(const char *line) {
  (void)line;
  return false;
}
