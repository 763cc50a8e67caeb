#include "message.h"

#include "../lib/settings.h"
#include "design.h"
#include "line.h"

// The code point for anything but UTF-8 of up to three bytes. No font has it.
#define NO_CHARACTER 0

// Its glyphs, ended by GLYPH_END.
static uint8_t message[] = DISPLAY_SETTINGS_DEFAULTS;

void message_load(void) {
  settings_load(DISPLAY_SETTINGS_ADDRESS, DISPLAY_SETTINGS_TAG, message, sizeof message);
  for (uint8_t index = 0; index <= MAX_MESSAGE_GLYPHS; index++) {
    if (index == MAX_MESSAGE_GLYPHS || message[index] > GLYPH_COUNT) message[index] = GLYPH_END;
  }
}

void message_add_to_line(void) {
  for (const uint8_t *glyph = message; *glyph != GLYPH_END; glyph++) {
    line_add(*glyph);
  }
}

#if HAS_UART
static uint16_t decode_utf8(const char **cursor) {
  uint8_t first = *(*cursor)++;
  if (first < 0x80) return first;
  if (first < 0xc0 || first >= 0xf0) return NO_CHARACTER;
  uint16_t code_point = first & 0x1f;
  for (uint8_t more = first < 0xe0 ? 1 : 2; more; more--) {
    if ((**cursor & 0xc0) != 0x80) return NO_CHARACTER;
    code_point = code_point << 6 | (*(*cursor)++ & 0x3f);
  }
  return code_point;
}

flash_text_t message_set(const char *text) {
  uint8_t count = 0;
  for (const char *cursor = text; *cursor; count++) {
    if (count == MAX_MESSAGE_GLYPHS) return FLASH_TEXT("ERR too long");
    if (font_find(decode_utf8(&cursor)) == GLYPH_END) return FLASH_TEXT("ERR not in the font");
  }
  for (uint8_t index = 0; index < count; index++) {
    message[index] = font_find(decode_utf8(&text));
  }
  message[count] = GLYPH_END;
  settings_save(DISPLAY_SETTINGS_ADDRESS, DISPLAY_SETTINGS_TAG, message, sizeof message);
  return NULL;
}
#endif
