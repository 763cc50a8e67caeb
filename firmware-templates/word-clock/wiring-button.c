#include "wiring-button.h"

#include "../hal/tick.h"
#include "../lib/buttons.h"
#include "../lib/clock.h"
#include "display.h"

#ifdef MODE_BUTTON_PIN
#define BUTTON BUTTON_MODE
#else
#define BUTTON BUTTON_MINUTE
#endif

#define CHECK_TICKS MS_TO_TICKS(300000)
#define NO_LED UINT16_MAX

static void show(uint16_t led, uint16_t last) {
  display_show_one(led, last < LED_COUNT ? LED_COUNT : last + 1);
}

void wiring_button_run(void) {
  if (buttons_read() != BUTTON) return;
  // The button that is held counts as the first press.
  uint16_t led = NO_LED;
  for (uint16_t ticks_left = MS_TO_TICKS(100); ticks_left; ticks_left--) {
    tick_wait();
    clock_tick();
    if (buttons_tick() != BUTTON) continue;
    led++;
    show(led, led);
    ticks_left = CHECK_TICKS;
  }
  if (led != NO_LED) show(NO_LED, led);
}
