// hal/ws2812.h on an AVR at 8 or 16 MHz. Interrupts are off during a frame, and the UART is polled.
#pragma once

#include <avr/interrupt.h>

#include "design.h"
#if HAS_UART
#include "uart-buffer.h"
#endif

// Highs of 375 and 750 ns, in a bit of 1.25 us, suit every revision of both parts.
#define WS2812_ZERO_CYCLES (F_CPU / 8000000 * 3)
#define WS2812_ONE_CYCLES (F_CPU / 8000000 * 6)
#define WS2812_BIT_CYCLES (F_CPU / 8000000 * 10)

#define WS2812_KEEP_STEPPING(variable) __asm__ volatile("" : "+r"(variable))

typedef struct {
  uint8_t high, low;  // the whole port, with the pin high and low
  uint8_t status;
} ws2812_frame_t;

ALWAYS_INLINE void ws2812_start(void) {
  pin_output_low(LED_PIN);
}

ALWAYS_INLINE ws2812_frame_t ws2812_begin(void) {
  uint8_t status = SREG;
  cli();
  uint8_t port = PORT_OF(LED_PIN);
  return (ws2812_frame_t){port | MASK_OF(LED_PIN), port, status};
}

ALWAYS_INLINE void ws2812_send(ws2812_frame_t frame, const uint8_t *bytes) {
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
      : [port] "I"(_SFR_IO_ADDR(PORT_OF(LED_PIN))), [high] "r"(frame.high), [low] "r"(frame.low),
        [channels] "M"(LED_CHANNELS), [before_zero] "M"(WS2812_ZERO_CYCLES - 2),
        [before_one] "M"(WS2812_ONE_CYCLES - WS2812_ZERO_CYCLES - 2),
        [after] "M"(WS2812_BIT_CYCLES - WS2812_ONE_CYCLES - 4)
      : "memory");
#if HAS_UART
  uart_poll();
#endif
}

ALWAYS_INLINE void ws2812_end(ws2812_frame_t frame) {
  SREG = frame.status;
}
