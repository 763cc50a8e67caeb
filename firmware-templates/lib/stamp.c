#include "stamp.h"

#include <avr/eeprom.h>
#include <string.h>

#include "rtc.h"

#define STAMP_ADDRESS ((uint8_t *)16)
#define IF_NEEDED 0xc5
#define ALWAYS 0xca

typedef union {
  struct {
    uint8_t marker;
    datetime_t utc;
    uint8_t check;
  };
  uint8_t bytes[8];
} stamp_t;

static bool load(stamp_t *stamp) {
  uint8_t sum = 0;
  for (uint8_t index = 0; index < sizeof *stamp; index++) {
    sum += stamp->bytes[index] = eeprom_read_byte(STAMP_ADDRESS + index);
  }
  bool marked = stamp->marker == IF_NEEDED || stamp->marker == ALWAYS;
  return marked && sum == 0 && datetime_is_valid(&stamp->utc);
}

void stamp_apply(bool rtc_is_invalid) {
  stamp_t stamp;
  if (!load(&stamp)) return;
  bool wanted =
      stamp.marker == ALWAYS || rtc_is_invalid || memcmp(&rtc_utc, &stamp.utc, sizeof rtc_utc) < 0;
  if (wanted && !rtc_write(&stamp.utc)) return;
  // An unused stamp goes too, or a flat battery would bring it back years later.
  eeprom_update_byte(STAMP_ADDRESS, 0xff);
}
