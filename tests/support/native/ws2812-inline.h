// hal/ws2812.h on this computer. It reads each byte, so that the sanitizer checks its address.
#pragma once

#include "design.h"

#define WS2812_KEEP_STEPPING(variable) (void)(variable)

typedef int ws2812_frame_t;

ALWAYS_INLINE void ws2812_start(void) {}

ALWAYS_INLINE ws2812_frame_t ws2812_begin(void) {
  return 0;
}

ALWAYS_INLINE void ws2812_send(ws2812_frame_t frame, const uint8_t *bytes) {
  for (int channel = 0; channel < LED_CHANNELS; channel++) {
    frame += ((const volatile uint8_t *)bytes)[channel];
  }
}

ALWAYS_INLINE void ws2812_end(ws2812_frame_t frame) {
  (void)frame;
}
