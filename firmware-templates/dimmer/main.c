// Night dimming for a clock that scans two pairs of digits, such as the Capello Big Time.

#include "../lib/brightness.h"
#include "../lib/chip.h"
#include "../lib/tick.h"
#include "pulses.h"

int main(void) {
  chip_start();
  pulses_start();
  tick_start();
  for (;;) {
    tick_wait();
    pulses_keep(brightness_tick());
  }
}
