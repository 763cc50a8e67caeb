// A chain of WS2812B or SK6812 LEDs on any pin, at 8 or 16 MHz.
//
// A frame is ws2812_begin(), ws2812_send() for each LED, and ws2812_end(). Interrupts are off all
// the while, and the UART is polled instead. Some LEDs take a pause of 6 us for the end of a frame,
// so spend no more than 20 cycles between two LEDs. Between frames, leave WS2812_LATCH_US.
// design.h: the pin LED, LED_CHANNELS (3 or 4), and HAS_UART.
#pragma once

#include <avr/interrupt.h>

#include "design.h"
#if HAS_UART
#include "uart.h"
#endif

#define WS2812_LATCH_US 300

// Highs of 375 and 750 ns, in a bit of 1.25 us, suit every revision of both parts.
#define WS2812_ZERO_CYCLES (F_CPU / 8000000 * 3)
#define WS2812_ONE_CYCLES (F_CPU / 8000000 * 6)
#define WS2812_BIT_CYCLES (F_CPU / 8000000 * 10)

#define WS2812_INLINE static inline __attribute__((always_inline))

// Use it on whatever a loop steps along. Otherwise the compiler may work out its last value by
// multiplying, which takes an ATtiny long enough to end the frame.
#define WS2812_KEEP_STEPPING(variable) __asm__ volatile("" : "+r"(variable))

typedef struct {
  uint8_t high, low;  // the whole port, with the pin high and low
  uint8_t status;
} ws2812_frame_t;

WS2812_INLINE void ws2812_start(void) {
  LED_DDR |= _BV(LED_BIT);
}

WS2812_INLINE ws2812_frame_t ws2812_begin(void) {
  uint8_t status = SREG;
  cli();
  uint8_t port = LED_PORT;
  return (ws2812_frame_t){port | _BV(LED_BIT), port, status};
}

// Takes LED_CHANNELS bytes, in the order of the wire.
WS2812_INLINE void ws2812_send(ws2812_frame_t frame, const uint8_t *bytes) {
  uint8_t bytes_left, bits_left;
  __asm__ volatile(
      "    ldi  %[bytes_left], %[channels]  \n"
      "1:  ld   __tmp_reg__, %a[bytes]+     \n"
      "    ldi  %[bits_left], 8             \n"
      "2:  out  %[port], %[high]            \n"
      "    .rept %[before_zero]             \n"
      "    nop                              \n"
      "    .endr                            \n"
      "    sbrs __tmp_reg__, 7              \n"
      "    out  %[port], %[low]             \n"
      "    lsl  __tmp_reg__                 \n"
      "    .rept %[before_one]              \n"
      "    nop                              \n"
      "    .endr                            \n"
      "    out  %[port], %[low]             \n"
      "    .rept %[after]                   \n"
      "    nop                              \n"
      "    .endr                            \n"
      "    dec  %[bits_left]                \n"
      "    brne 2b                          \n"
      "    dec  %[bytes_left]               \n"
      "    brne 1b                          \n"
      : [bytes] "+e"(bytes), [bytes_left] "=&d"(bytes_left), [bits_left] "=&d"(bits_left)
      : [port] "I"(_SFR_IO_ADDR(LED_PORT)), [high] "r"(frame.high), [low] "r"(frame.low),
        [channels] "M"(LED_CHANNELS), [before_zero] "M"(WS2812_ZERO_CYCLES - 2),
        [before_one] "M"(WS2812_ONE_CYCLES - WS2812_ZERO_CYCLES - 2),
        [after] "M"(WS2812_BIT_CYCLES - WS2812_ONE_CYCLES - 4)
      : "memory");
#if HAS_UART
  uart_poll();
#endif
}

WS2812_INLINE void ws2812_end(ws2812_frame_t frame) {
  SREG = frame.status;
}
