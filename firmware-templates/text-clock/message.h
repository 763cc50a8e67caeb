// The message: the design's, or the last that came by UART. It is the display's setting.
//
// design.h: MAX_MESSAGE_GLYPHS, and the DISPLAY_SETTINGS_ macros.
#pragma once

#include "../hal/flash.h"

void message_load(void);

void message_add_to_line(void);

// Takes UTF-8. It returns NULL, or the error to reply with, and the old message then stays.
flash_text_t message_set(const char *text);
