#include "leds.h"

#include <stdio.h>

// The oldest parts' latch time. The tests judge the pauses within and between frames.
#define LATCH_US 50
#define MAX_BYTES 20000

bool leds_are_printed = true;

static uint8_t bytes[MAX_BYTES];
static int bits, bad_highs;
static bool was_high;
static double edge_us, pause_us, longest_low_us;

static void take_bit(double high_ns) {
  // The ranges that the WS2812B's and the SK6812's data sheets have in common.
  bool is_zero = high_ns >= 250 && high_ns <= 380;
  bool is_one = high_ns >= 650 && high_ns <= 751;
  if (!is_zero && !is_one) bad_highs++;
  if (bits / 8 < MAX_BYTES) bytes[bits / 8] = bytes[bits / 8] << 1 | (high_ns > 500);
  bits++;
}

static void print_frame(void) {
  printf("{\"frame\":{\"atMs\":%f,\"pauseUs\":%f,\"longestLowUs\":%f,\"badHighs\":%d,\"bytes\":[",
         edge_us / 1000, pause_us, longest_low_us, bad_highs);
  for (int index = 0; index < bits / 8 && index < MAX_BYTES; index++) {
    printf(index ? ",%d" : "%d", bytes[index]);
  }
  puts("]}}");
}

static void latch(void) {
  if (leds_are_printed) print_frame();
  bits = bad_highs = longest_low_us = 0;
}

void leds_step(const avr_t *avr, pin_t data) {
  bool high = pin_is_output(data) && pin_is_raised(data);
  if (high == was_high && !bits) return;
  double lasted_us = now_us(avr) - edge_us;
  if (bits && !was_high && lasted_us > LATCH_US) latch();
  if (high == was_high) return;
  if (was_high) {
    take_bit(lasted_us * 1000);
  } else if (!bits) {
    pause_us = lasted_us;
  } else if (lasted_us > longest_low_us) {
    longest_low_us = lasted_us;
  }
  was_high = high;
  edge_us = now_us(avr);
}
