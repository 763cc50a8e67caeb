#include "../watchdog.h"

#include <avr/interrupt.h>
#include <avr/wdt.h>

#ifndef WDT_vect
#error This chip has no WDT_vect. Put the name of its watchdog interrupt here.
#endif

// The first time-out calls this handler, and the second resets the chip.
ISR(WDT_vect) {
  watchdog_expired();
  for (;;) {
  }
}

void watchdog_start(void) {
  wdt_enable(WDTO_15MS);
  WDTCSR |= _BV(WDIE);
}

void watchdog_restart(void) {
  wdt_reset();
}
