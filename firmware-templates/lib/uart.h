// The ATmega's serial port: 9600 baud, 8N1.
//
// design.h: UART_ONLY_LISTENS, on a board that uses the TX pin for something else.
#pragma once

#include <avr/io.h>
#include <stdbool.h>

#define UART_BUFFER_BYTES 128

extern volatile uint8_t uart_buffer[UART_BUFFER_BYTES];
extern volatile uint8_t uart_received;

void uart_start(void);

// False if nothing has arrived.
bool uart_read(char *character);

// Sleeps while the port is busy.
void uart_write(char character);

// Call it at least once a millisecond while interrupts are off. It takes under 20 cycles.
static inline __attribute__((always_inline)) void uart_poll(void) {
  if (bit_is_clear(UCSR0A, RXC0)) return;
  uint8_t index = uart_received;
  uart_buffer[index] = UDR0;
  uart_received = (index + 1) & (UART_BUFFER_BYTES - 1);
}
