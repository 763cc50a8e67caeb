// The UART's receive buffer, for code that must fill it while interrupts are off.
#pragma once

#include <avr/io.h>

#include "../pins.h"

// A power of two.
#define UART_BUFFER_BYTES 128

extern volatile uint8_t uart_buffer[UART_BUFFER_BYTES];
extern volatile uint8_t uart_write_index;

// Call it at least once a millisecond while interrupts are off. It takes under 20 cycles.
ALWAYS_INLINE void uart_poll(void) {
  if (bit_is_clear(UCSR0A, RXC0)) return;
  uint8_t index = uart_write_index;
  uart_buffer[index] = UDR0;
  uart_write_index = (index + 1) & (UART_BUFFER_BYTES - 1);
}
