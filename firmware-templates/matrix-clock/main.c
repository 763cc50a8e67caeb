// A matrix clock: pairs of 3x5 digits on bicolour 8x8 backpacks.
// All that a design decides is in design.h.

#include <string.h>

#include "../lib/brightness.h"
#include "../lib/buttons.h"
#include "../lib/chip.h"
#include "../lib/clock.h"
#include "../lib/commands.h"
#include "../lib/controls.h"
#include "../lib/gps.h"
#include "../lib/serial.h"
#include "../lib/tick.h"
#include "design.h"
#include "digits.h"
#include "matrix.h"
#if HAS_UART
#include "../lib/uart.h"
#endif

#define BLINK_TICKS MS_TO_TICKS(512)

static bool awaits_gps(void) {
#ifdef HAS_GPS
  return !gps_has_set_clock;
#else
  return false;
#endif
}

static void draw(bool is_blinked_off) {
  matrix_clear();
  if (controls_date_field) {
    digits_draw_date(controls_date_field, controls_date_value());
  } else if (clock_is_set) {
    digits_draw_time(&clock_now, !(is_blinked_off && awaits_gps()));
  } else if (!is_blinked_off) {
    digits_draw_dashes();
  }
}

// Each blink also sends the picture anew, for a backpack that has lost it.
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

int main(void) {
  chip_start();
  buttons_start();
#if HAS_UART
  uart_start();
#endif
  tick_start();
  clock_start();
  for (;;) {
    tick_wait();
    clock_tick();
    controls_tick();
#if HAS_UART
    const char *line = serial_tick();
    if (line) commands_run(line);
#endif
    face_tick(brightness_step(brightness_tick()));
  }
}
