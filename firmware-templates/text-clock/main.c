// A text clock: the time, the date and a message on any display in drivers/.
// All that a design decides is in design.h.

#include "../lib/brightness.h"
#include "../lib/buttons.h"
#include "../lib/chip.h"
#include "../lib/clock.h"
#include "../lib/commands.h"
#include "../lib/serial.h"
#include "../lib/tick.h"
#include "display.h"
#include "scenes.h"
#include "screen.h"
#if HAS_UART
#include "../lib/uart.h"
#endif

int main(void) {
  chip_start();
  display_start();
  buttons_start();
#if HAS_UART
  uart_start();
#endif
  tick_start();
  clock_start();
  scenes_start();
  for (;;) {
    tick_wait();
    clock_tick();
#if HAS_UART
    const char *line = serial_tick();
    if (line && !scenes_command(line)) commands_run(line);
#endif
    scenes_tick();
    screen_tick(brightness_step(brightness_tick()));
  }
}
