// Constants that stay in flash, where they take no RAM.
//
// On some chips a plain `table[index]` compiles but reads RAM at that address, so every read goes
// through these macros:
//
//   IN_FLASH             marks a constant that is stored in flash
//   TO_FLASH             marks a pointer to such a constant
//   FLASH_READ(item)     the value of an integer of one or two bytes, such as an element or member
//   FLASH_TEXT(literal)  a string literal as a flash_text_t; it works only inside a function
//
// flash_strlen, flash_strcmp, flash_strncmp and flash_memcmp work as in <string.h>. Of two
// pointers, the first is to RAM and the second to flash.
//
//   static const IN_FLASH point_t points[] = {{0, 10}, {5, 20}};
//   const TO_FLASH point_t *point = &points[1];
//   uint16_t level = FLASH_READ(point->level);
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "flash-inline.h"

typedef const TO_FLASH char *flash_text_t;
