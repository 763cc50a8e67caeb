// The message: the design's, or the last that came by UART. It is kept in the settings, as glyphs.
//
// design.h: MESSAGE_GLYPHS, the most that the settings have room for.
#pragma once

#include "../lib/flash.h"

void message_load(void);

void message_add_to_line(void);

// Takes UTF-8. It gives NULL, or the error to reply with, and the old message then stays.
flash_text_t message_set(const char *text);
