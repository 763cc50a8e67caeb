// Takes the place of hal/avr/flash-inline.h, to find reads of flash that bypass it. Nothing built
// with it runs.
//
// Here flash is an address space that the compiler tracks, and the accessors are calls to functions
// that do not exist. So each LPM in the assembly is a direct read, and a pointer that mixes flash
// and RAM draws -Waddr-space-convert. `volatile` stops a read from being folded into a constant.
#pragma once

#include <stddef.h>
#include <stdint.h>

#define IN_FLASH volatile __flash
#define TO_FLASH volatile __flash

uint16_t flash_read(const TO_FLASH void *address);
#define FLASH_READ(item) flash_read(&(item))

#define FLASH_TEXT(literal)                      \
  ({                                             \
    static const IN_FLASH char text[] = literal; \
    &text[0];                                    \
  })

size_t flash_strlen(const TO_FLASH char *text);
int flash_strcmp(const char *in_ram, const TO_FLASH char *in_flash);
int flash_strncmp(const char *in_ram, const TO_FLASH char *in_flash, size_t count);
int flash_memcmp(const void *in_ram, const TO_FLASH void *in_flash, size_t count);
