#include "uart.h"

#include "chip.h"
#include "design.h"

#define BAUD 9600

#ifdef UART_ONLY_LISTENS
#define CAN_SEND false
#else
#define CAN_SEND true
#endif

volatile uint8_t uart_buffer[UART_BUFFER_BYTES];
volatile uint8_t uart_received;

ISR(USART_RX_vect) {
  uart_poll();
}

// Only there to wake the chip.
ISR(USART_UDRE_vect) {
  UCSR0B &= ~_BV(UDRIE0);
}

void uart_start(void) {
  // An open RX pin would pick up the LEDs' data.
  PORTD |= _BV(PD0);
  // Optiboot leaves double speed on.
  UCSR0A = 0;
  UBRR0 = (F_CPU / 8 / BAUD - 1) / 2;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXEN0) | _BV(RXCIE0) | (CAN_SEND ? _BV(TXEN0) : 0);
}

bool uart_read(char *character) {
  static uint8_t taken;
  if (taken == uart_received) return false;
  *character = uart_buffer[taken];
  taken = (taken + 1) & (UART_BUFFER_BYTES - 1);
  return true;
}

static bool ready_or_ask_to_wake(void) {
  if (bit_is_set(UCSR0A, UDRE0)) return true;
  UCSR0B |= _BV(UDRIE0);
  return false;
}

void uart_write(char character) {
  if (!CAN_SEND) return;
  SLEEP_UNTIL(ready_or_ask_to_wake());
  UDR0 = character;
}
