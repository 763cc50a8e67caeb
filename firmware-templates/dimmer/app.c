// Night dimming for a clock that scans two pairs of digits, such as the Capello Big Time.

#include "../lib/app.h"

#include "../hal/pulses.h"
#include "../lib/brightness.h"

void app_init(void) {
  pulses_start();
}

void app_start(void) {}

void app_tick(void) {
  pulses_set_level(brightness_tick());
}
