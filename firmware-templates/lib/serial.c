#include "serial.h"

#include <string.h>

#include "../hal/tick.h"
#include "../hal/uart.h"
#include "design.h"
#include "options.h"

#ifdef SERIAL_TEXT_COMMAND
#define MAX_LENGTH 254
#else
#define MAX_LENGTH 40
#endif
#define VERB_LENGTH 4
#define LINE_TIMEOUT_TICKS MS_TO_TICKS(5000)

// Replaces a byte that is not printable, and the start of a line that is too long.
#define GARBLED '~'
#define IGNORED_LINE_START '$'

static char line[MAX_LENGTH + 1];
static uint8_t length;

static bool is_verb(const char *text) {
  return (text[0] == 'S' || text[0] == 'G') && flash_strncmp(text + 1, FLASH_TEXT("ET "), 3) == 0;
}

#ifdef SERIAL_TEXT_COMMAND
#define TEXT_START (sizeof SERIAL_TEXT_COMMAND - 1)

static bool is_in_text(void) {
  return length >= TEXT_START &&
         flash_strncmp(line, FLASH_TEXT(SERIAL_TEXT_COMMAND), TEXT_START) == 0;
}

// "SUNSET AT 8" is text. Only a whole "SET NAME=" starts a new line here.
static void append_text(char character) {
  if (length == MAX_LENGTH) {
    memmove(line + TEXT_START, line + TEXT_START + 1, --length - TEXT_START);
  }
  line[length++] = character ? character : GARBLED;
  if (character != '=') return;
  uint8_t name = length - 1;
  while (line[name - 1] >= 'A' && line[name - 1] <= 'Z') {
    name--;
  }
  uint8_t verb = name - VERB_LENGTH;
  if (name == length - 1 || !is_verb(line + verb)) return;
  length -= verb;
  memmove(line, line + verb, length);
}
#endif

static void append(char character) {
#ifdef SERIAL_TEXT_COMMAND
  if (is_in_text()) {
    append_text(character);
    return;
  }
#endif
  if (character >= 'a' && character <= 'z') character -= 'a' - 'A';
  if (character < ' ' || character > '~') character = GARBLED;
  if (character == ' ' && length == 0) return;
  if (length == MAX_LENGTH) {
    memmove(line + 1, line + 2, --length - 1);
    if (line[0] != IGNORED_LINE_START) line[0] = GARBLED;
  }
  line[length++] = character;
  if (length > VERB_LENGTH && is_verb(line + length - VERB_LENGTH)) {
    memmove(line, line + length - VERB_LENGTH, VERB_LENGTH);
    length = VERB_LENGTH;
  }
}

static const char *finish_line(void) {
  while (line[length - 1] == ' ' && length > 1) {
    length--;
  }
  line[length] = '\0';
  length = 0;
  return line;
}

const char *serial_tick(void) {
  static uint16_t silent_ticks;
  char character;
  if (++silent_ticks == LINE_TIMEOUT_TICKS) length = 0;
  while (uart_read(&character)) {
    silent_ticks = 0;
    options_receive(character);
    if (character != '\r' && character != '\n') {
      append(character);
    } else if (line[0] == IGNORED_LINE_START) {
      length = 0;
    } else if (length > 0) {
      return finish_line();
    }
  }
  return NULL;
}

bool serial_skip(const char **cursor, flash_text_t text) {
  size_t count = flash_strlen(text);
  if (flash_strncmp(*cursor, text, count) != 0) return false;
  *cursor += count;
  return true;
}

bool serial_parse_number(const char **cursor, uint8_t min_digits, uint8_t max_digits,
                         uint16_t *number) {
  const char *text = *cursor;
  uint8_t digits = 0;
  *number = 0;
  while (digits < max_digits && text[digits] >= '0' && text[digits] <= '9') {
    *number = *number * 10 + (text[digits++] - '0');
  }
  if (digits < min_digits) return false;
  *cursor += digits;
  return true;
}

void serial_print(flash_text_t text) {
  for (char character; (character = FLASH_READ(*text)); text++) {
    uart_write(character);
  }
}

void serial_print_number(uint16_t number, uint8_t min_digits) {
  char digits[5];
  uint8_t count = 0;
  do {
    digits[count++] = '0' + number % 10;
    number /= 10;
  } while (number || count < min_digits);
  while (count) {
    uart_write(digits[--count]);
  }
}

void serial_reply(flash_text_t text) {
  serial_print(text);
  serial_print(FLASH_TEXT("\r\n"));
}
