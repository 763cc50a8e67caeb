// A chain of WS2812B or SK6812 LEDs.
//
// A frame is ws2812_begin(), ws2812_send() for each LED, and ws2812_end(). Interrupts may be off
// all the while. Some LEDs take a pause of 6 us for the end of a frame, so spend no more than 20
// cycles between two LEDs. Between frames, leave WS2812_LATCH_US.
// design.h: LED_PIN, and LED_CHANNELS (3 or 4).
#pragma once

#include "pins.h"

#define WS2812_LATCH_US 300

// The platform defines ws2812_frame_t, the functions below, and WS2812_KEEP_STEPPING(variable).
// Use that macro on whatever a loop steps along within a frame. Otherwise the compiler may work out
// the variable's last value by multiplying, which takes a small chip long enough to end the frame.
#include "ws2812-inline.h"

ALWAYS_INLINE void ws2812_start(void);

ALWAYS_INLINE ws2812_frame_t ws2812_begin(void);

// Takes LED_CHANNELS bytes, in the order of the wire.
ALWAYS_INLINE void ws2812_send(ws2812_frame_t frame, const uint8_t *bytes);

ALWAYS_INLINE void ws2812_end(ws2812_frame_t frame);
