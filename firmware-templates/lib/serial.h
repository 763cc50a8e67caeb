// Lines of text on the UART: collecting them, parsing them, and replying.
//
// A line ends with CR or LF. "SET " or "GET " starts a new one wherever it appears, so noise or an
// unfinished line does not spoil the next command. After 5 s of silence a line is forgotten. A
// line that starts with $ is taken to come from another device on the wire, and gets no reply.
//
// design.h: SERIAL_TEXT_COMMAND, such as "SET MESSAGE=", if a command takes text. What follows it
// stays as it was sent, and may fill a line of 254 bytes. There "GET " and "SET " are text, and
// only a whole "SET NAME=" in capitals starts a new line.
#pragma once

#include <stdbool.h>

#include "../hal/flash.h"

// Call it once a tick. It returns a finished line, in capitals, or NULL.
const char *serial_tick(void);

// These move the cursor past the text or the number. If that is not there, they return false and
// leave the cursor alone.
bool serial_skip(const char **cursor, flash_text_t text);
bool serial_parse_number(const char **cursor, uint8_t min_digits, uint8_t max_digits,
                         uint16_t *number);

void serial_print(flash_text_t text);
void serial_print_number(uint16_t number, uint8_t min_digits);

// Prints the text and ends the line.
void serial_reply(flash_text_t text);
