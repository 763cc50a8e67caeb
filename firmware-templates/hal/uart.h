// The serial port: 9600 baud, 8N1.
//
// design.h: UART_RX_PIN; and UART_RECEIVE_ONLY, on a board that uses the TX pin for something else.
#pragma once

#include <stdbool.h>

void uart_start(void);

// Frees the RX and TX pins, which a bootloader may have left to the UART.
void uart_stop(void);

// False if nothing has arrived.
bool uart_read(char *character);

// Sleeps while the port is busy.
void uart_write(char character);
