#include "message.h"

#include "../lib/settings.h"
#include "design.h"
#include "line.h"

// No font has it, and it stands for whatever is not UTF-8 of up to three bytes.
#define NO_CHARACTER 0

void message_load(void) {
  settings_load();
  for (uint8_t index = 0; index <= MESSAGE_GLYPHS; index++) {
    if (index == MESSAGE_GLYPHS || settings[index] > GLYPH_COUNT) settings[index] = GLYPH_END;
  }
}

void message_add_to_line(void) {
  for (const uint8_t *glyph = settings; *glyph != GLYPH_END; glyph++) {
    line_add(*glyph);
  }
}

#if HAS_UART
static uint16_t take_character(const char **cursor) {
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
    if (count == MESSAGE_GLYPHS) return FLASH_TEXT("ERR too long");
    if (font_find(take_character(&cursor)) == GLYPH_END) return FLASH_TEXT("ERR not in the font");
  }
  for (uint8_t index = 0; index < count; index++) {
    settings[index] = font_find(take_character(&text));
  }
  settings[count] = GLYPH_END;
  settings_save();
  return NULL;
}
#endif
