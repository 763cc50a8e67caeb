#include "../uart.h"

#include "design.h"
#include "sleep.h"
#include "uart-buffer.h"

// A chip with several UARTs numbers their vectors. A wrong name would only draw a warning.
#if defined(USART0_RX_vect)
#define RECEIVED_VECTOR USART0_RX_vect
#define READY_VECTOR USART0_UDRE_vect
#elif defined(USART_RX_vect)
#define RECEIVED_VECTOR USART_RX_vect
#define READY_VECTOR USART_UDRE_vect
#else
#error This chip has no USART0. Set HAS_UART to 0, or add its UART here.
#endif

#define BAUD 9600

#ifdef UART_RECEIVE_ONLY
#define CAN_SEND false
#else
#define CAN_SEND true
#endif

volatile uint8_t uart_buffer[UART_BUFFER_BYTES];
volatile uint8_t uart_write_index;

ISR(RECEIVED_VECTOR) {
  uart_poll();
}

// It only wakes the chip.
ISR(READY_VECTOR) {
  UCSR0B &= ~_BV(UDRIE0);
}

void uart_start(void) {
  // An open RX pin would pick up the LEDs' data.
  pin_input_pullup(UART_RX_PIN);
  // Optiboot leaves double speed on.
  UCSR0A = 0;
  UBRR0 = (F_CPU / 8 / BAUD - 1) / 2;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXEN0) | _BV(RXCIE0) | (CAN_SEND ? _BV(TXEN0) : 0);
}

void uart_stop(void) {
  UCSR0B = 0;
}

bool uart_read(char *character) {
  static uint8_t read_index;
  if (read_index == uart_write_index) return false;
  *character = uart_buffer[read_index];
  read_index = (read_index + 1) & (UART_BUFFER_BYTES - 1);
  return true;
}

// If the port is busy, this enables the interrupt that ends the sleep.
static bool is_ready_to_send(void) {
  if (bit_is_set(UCSR0A, UDRE0)) return true;
  UCSR0B |= _BV(UDRIE0);
  return false;
}

void uart_write(char character) {
  if (!CAN_SEND) return;
  SLEEP_UNTIL(is_ready_to_send());
  UDR0 = character;
}
