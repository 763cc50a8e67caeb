// hal/flash.h on an AVR, which reads flash with an instruction of its own, LPM.
//
// The compiler's named address space for flash is not used: avr-gcc 14.2 can optimise such a read
// into one from RAM, with no warning.
#pragma once

#include <avr/pgmspace.h>

#define IN_FLASH PROGMEM

// It makes no code. Clockwright's tests use it to check how the pointer is read.
#define TO_FLASH

#define FLASH_READ(item)                                                                     \
  ({                                                                                         \
    _Static_assert(sizeof(item) <= 2, "FLASH_READ takes one or two bytes");                  \
    (__typeof__(item))(sizeof(item) == 1 ? pgm_read_byte(&(item)) : pgm_read_word(&(item))); \
  })

#define FLASH_TEXT(literal) PSTR(literal)

#define flash_strlen strlen_P
#define flash_strcmp strcmp_P
#define flash_strncmp strncmp_P
#define flash_memcmp memcmp_P
