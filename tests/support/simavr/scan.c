#include "scan.h"

#include <simavr/avr_ioport.h>
#include <stdio.h>

static struct {
  char port;
  int bit;
  bool is_low, is_on;
  pin_t output;
  double on_since_us;
} pairs[2];

static long low_us, turn_us;
static int current;

static void drive(avr_t *avr, int index, bool low) {
  char port = pairs[index].port;
  pairs[index].is_low = low;
  // Otherwise simavr lets the pull-up win whenever the port is written.
  avr_ioport_external_t held = {.name = port};
  for (int each = 0; each < 2; each++) {
    if (pairs[each].port != port) continue;
    held.mask |= 1 << pairs[each].bit;
    held.value |= !pairs[each].is_low << pairs[each].bit;
  }
  avr_ioctl(avr, AVR_IOCTL_IOPORT_SET_EXTERNAL(port), &held);
  avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), pairs[index].bit), !low);
}

static avr_cycle_count_t edge(avr_t *avr, avr_cycle_count_t when, void *unused) {
  static long rest_us;
  long next_us = rest_us;
  if (!pairs[current].is_low) {
    current = !current;
    drive(avr, current, true);
    next_us = low_us < turn_us ? low_us : turn_us;
    rest_us = turn_us - low_us;
  } else if (low_us < turn_us) {
    drive(avr, current, false);
  }
  return when + (next_us > 0 ? next_us : 100) * (avr->frequency / 1000000);
}

void scan_wire(avr_t *avr, int pair, char port, int bit, pin_t output) {
  pairs[pair].port = port;
  pairs[pair].bit = bit;
  pairs[pair].output = output;
  drive(avr, pair, false);
}

void scan_start(avr_t *avr, long new_low_us, long new_turn_us) {
  if (!turn_us) avr_cycle_timer_register_usec(avr, 100, edge, NULL);
  low_us = new_low_us;
  turn_us = new_turn_us;
}

void scan_step(const avr_t *avr) {
  for (int index = 0; turn_us && index < 2; index++) {
    bool on = pin_is_output(pairs[index].output) && !pin_is_raised(pairs[index].output);
    if (on == pairs[index].is_on) continue;
    pairs[index].is_on = on;
    if (on) {
      pairs[index].on_since_us = now_us(avr);
      continue;
    }
    printf("{\"pulse\":{\"pair\":%d,\"atMs\":%f,\"us\":%f,\"endedByItself\":%s}}\n", index,
           now_us(avr) / 1000, now_us(avr) - pairs[index].on_since_us,
           pairs[index].is_low && !pairs[!index].is_on ? "true" : "false");
  }
}
