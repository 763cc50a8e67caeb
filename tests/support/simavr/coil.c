#include "coil.h"

#include <stdio.h>

pin_t coil_ends[2];

void coil_step(const avr_t *avr) {
  static bool was_high[2];
  static double rose_at_us[2];
  for (int end = 0; end < 2; end++) {
    bool is_high = pin_is_raised(coil_ends[end]) && pin_is_output(coil_ends[end]);
    if (is_high == was_high[end]) continue;
    was_high[end] = is_high;
    if (is_high) {
      rose_at_us[end] = now_us(avr);
    } else {
      printf("{\"pulse\":{\"end\":%d,\"atMs\":%.2f,\"ms\":%.2f}}\n", end, rose_at_us[end] / 1000,
             (now_us(avr) - rose_at_us[end]) / 1000);
    }
  }
}
