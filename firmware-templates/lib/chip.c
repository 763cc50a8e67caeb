#include "chip.h"

#include <avr/power.h>
#include <avr/wdt.h>

void chip_start(void) {
  // The watchdog cannot be stopped while its reset flag is set.
  MCUSR = 0;
  wdt_disable();
  // A new chip's CKDIV8 fuse would run it at an eighth of F_CPU.
  clock_prescale_set(clock_div_1);
  set_sleep_mode(SLEEP_MODE_IDLE);
  sleep_enable();
}
