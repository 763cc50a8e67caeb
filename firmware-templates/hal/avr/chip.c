#include "../chip.h"

#include <avr/power.h>
#include <avr/wdt.h>

#include "sleep.h"

void chip_start(void) {
  // The watchdog cannot be stopped while its reset flag is set.
  MCUSR = 0;
  wdt_disable();
  // A new chip's CKDIV8 fuse would run it at an eighth of F_CPU.
  clock_prescale_set(clock_div_1);
  set_sleep_mode(SLEEP_MODE_IDLE);
  sleep_enable();
}

uint8_t interrupts_disable(void) {
  uint8_t state = SREG;
  cli();
  return state;
}

void interrupts_restore(uint8_t state) {
  // Keeps the compiler from moving the caller's writes past this point.
  __asm__ volatile("" ::: "memory");
  SREG = state;
}
