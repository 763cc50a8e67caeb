// The main loop of every clock. All that a design decides is in design.h.
//
// design.h: HAS_RTC (1), for a clock that keeps the time, and with it HAS_UART (1 or 0).

#include "../custom/custom.h"
#include "../hal/chip.h"
#include "../hal/tick.h"
#include "app.h"
#include "design.h"

#if HAS_RTC
#include "../hal/uart.h"
#include "buttons.h"
#include "clock.h"
#include "commands.h"
#include "options.h"
#include "serial.h"
#endif

static void start(void) {
  chip_start();
  app_init();
#if HAS_RTC
  buttons_start();
#endif
#if HAS_UART
  uart_start();
#endif
  tick_start();
#if HAS_RTC
  clock_start();
  options_start();
#endif
  app_start();
  custom_start();
}

static void tick(void) {
#if HAS_RTC
  clock_tick();
  options_tick();
#endif
#if HAS_UART
  const char *line = serial_tick();
  if (line && !custom_command(line) && !app_command(line) && !options_command(line)) {
    commands_run(line);
  }
#endif
  app_tick();
  custom_tick();
}

int main(void) {
  start();
  for (;;) {
    tick_wait();
    tick();
  }
}
