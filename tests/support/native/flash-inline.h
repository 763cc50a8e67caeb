// hal/flash.h on this computer, where constants are ordinary memory.
#pragma once

#include <string.h>

#define IN_FLASH
#define TO_FLASH
#define FLASH_READ(item) (item)
#define FLASH_TEXT(literal) (literal)

#define flash_strlen strlen
#define flash_strcmp strcmp
#define flash_strncmp strncmp
#define flash_memcmp memcmp
