#include "stamp.h"

#include <string.h>

#include "../hal/storage.h"
#include "../parts/rtc.h"

#define STAMP_ADDRESS 16
#define MARKER_IF_NEEDED 0xc5
#define MARKER_ALWAYS 0xca

typedef union {
  struct {
    uint8_t marker;
    datetime_t utc;
    uint8_t checksum;
  };
  uint8_t bytes[8];
} stamp_t;

static bool load(stamp_t *stamp) {
  uint8_t sum = 0;
  for (uint8_t index = 0; index < sizeof *stamp; index++) {
    sum += stamp->bytes[index] = storage_read(STAMP_ADDRESS + index);
  }
  bool marked = stamp->marker == MARKER_IF_NEEDED || stamp->marker == MARKER_ALWAYS;
  return marked && sum == 0 && datetime_is_valid(&stamp->utc);
}

void stamp_apply(bool rtc_is_invalid) {
  stamp_t stamp;
  if (!load(&stamp)) return;
  bool wanted = stamp.marker == MARKER_ALWAYS || rtc_is_invalid ||
                memcmp(&rtc_utc, &stamp.utc, sizeof rtc_utc) < 0;
  if (wanted && !rtc_write(&stamp.utc)) return;
  // An unused stamp is cleared too, or a flat battery would bring it back years later.
  storage_write(STAMP_ADDRESS, STORAGE_BLANK);
}
