// Constants that stay in flash, where they take no RAM.
//
// An AVR reads flash with its own instruction, LPM. A plain `table[index]` compiles, but reads RAM
// at that address, so every read goes through this header. The compiler's named address space for
// flash is no way out: avr-gcc 14.2 can optimise such a read into one from RAM, with no warning.
//
//   static const IN_FLASH point_t points[] = {{0, 10}, {5, 20}};
//   const TO_FLASH point_t *point = &points[1];
//   uint16_t level = FLASH_READ(point->level);
#pragma once

#include <avr/pgmspace.h>

// Marks a constant that is stored in flash.
#define IN_FLASH PROGMEM

// Marks a pointer to such a constant. It makes no code: the tests check the pointer's use by it.
#define TO_FLASH

// The value of an integer of one or two bytes, such as an element or a member.
#define FLASH_READ(item)                                                                     \
  ({                                                                                         \
    _Static_assert(sizeof(item) <= 2, "FLASH_READ takes one or two bytes");                  \
    (__typeof__(item))(sizeof(item) == 1 ? pgm_read_byte(&(item)) : pgm_read_word(&(item))); \
  })

typedef const TO_FLASH char *flash_text_t;

// A string literal as a flash_text_t. It works only inside a function.
#define FLASH_TEXT(literal) PSTR(literal)

// As in <string.h>. Of two pointers, the first is to RAM and the second to flash.
#define flash_strlen strlen_P
#define flash_strcmp strcmp_P
#define flash_strncmp strncmp_P
#define flash_memcmp memcmp_P
