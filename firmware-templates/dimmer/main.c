// Night dimming for a clock that scans two pairs of digits, such as the Capello Big Time.

#include "brightness.h"
#include "chip.h"
#include "pulses.h"
#include "tick.h"

int main(void) {
  chip_start();
  pulses_start();
  tick_start();
  for (;;) {
    tick_wait();
    pulses_keep(brightness_tick());
  }
}
