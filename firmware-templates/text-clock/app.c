// A text clock: the time, the date and a message on any display in drivers/.

#include "../lib/app.h"

#include "../lib/brightness.h"
#include "display.h"
#include "scenes.h"
#include "screen.h"

void app_init(void) {
  display_start();
}

void app_start(void) {
  scenes_start();
}

void app_tick(void) {
  scenes_tick();
  screen_tick(brightness_step(brightness_tick()));
}

bool app_command(const char *line) {
  return scenes_command(line);
}
