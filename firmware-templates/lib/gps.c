#include "gps.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "clock.h"
#include "flash.h"

#define FIXES_PER_HOUR 3600
#define RMC_NAME_LENGTH 5
#define RMC_STAMP_DIGITS 6

enum { RMC_NAME = 0, RMC_TIME = 1, RMC_STATUS = 2, RMC_DATE = 9 };

static const IN_FLASH char rmc_name[] = "G.RMC";

bool gps_has_set_clock;

// A sentence is taken apart as it arrives, so it needs no buffer.
static struct {
  enum { NMEA_IGNORED, NMEA_FIELDS, NMEA_HIGH_CHECK, NMEA_LOW_CHECK } part;
  uint8_t field;
  uint8_t length;
  uint8_t checksum;
  uint8_t time[RMC_STAMP_DIGITS / 2];
  uint8_t date[RMC_STAMP_DIGITS / 2];
} sentence;

static bool take_stamp_digit(uint8_t *pairs, char character) {
  if (character < '0' || character > '9') return false;
  uint8_t *pair = &pairs[sentence.length / 2];
  *pair = *pair * 10 + (character - '0');
  return true;
}

// False for a character that no usable RMC sentence has in this place.
static bool take_in_field(char character) {
  uint8_t at = sentence.length;
  switch (sentence.field) {
    case RMC_NAME:
      // The second letter names the satellite system.
      return at < RMC_NAME_LENGTH && (at == 1 || character == FLASH_READ(rmc_name[at]));
    case RMC_TIME:
      if (at == RMC_STAMP_DIGITS) return character == '.';
      return at > RMC_STAMP_DIGITS || take_stamp_digit(sentence.time, character);
    case RMC_STATUS:
      return at == 0 && character == 'A';
    case RMC_DATE:
      return at < RMC_STAMP_DIGITS && take_stamp_digit(sentence.date, character);
    default:
      return true;
  }
}

static bool field_is_whole(void) {
  uint8_t field = sentence.field, length = sentence.length;
  if (field == RMC_NAME) return length == RMC_NAME_LENGTH;
  if (field == RMC_TIME || field == RMC_DATE) return length >= RMC_STAMP_DIGITS;
  return field != RMC_STATUS || length == 1;
}

static bool rtc_agrees(const datetime_t *utc) {
  datetime_t held;
  return clock_get_utc(&held) && memcmp(&held, utc, offsetof(datetime_t, second)) == 0 &&
         abs(held.second - utc->second) <= 1;
}

static void take_fix(void) {
  static uint16_t fixes_until_due;
  const uint8_t *date = sentence.date, *time = sentence.time;
  datetime_t utc = {date[2], date[1], date[0], time[0], time[1], time[2]};
  // An old module whose week count has rolled over gives a date 19.6 years back.
  if (utc.year < FIRST_KNOWN_YEAR || !datetime_is_valid(&utc)) return;
  // Each write restarts the RTC's second, so one for every sentence would make the seconds limp.
  if (fixes_until_due && rtc_agrees(&utc)) {
    fixes_until_due--;
  } else if (clock_set_utc(&utc)) {
    fixes_until_due = FIXES_PER_HOUR;
    gps_has_set_clock = true;
  }
}

static bool is_hex_digit_of(char character, uint8_t value) {
  return value < 10 ? character == '0' + value : (character | 0x20) == 'a' + value - 10;
}

// False once the sentence is done with, for good or ill.
static bool take_in_sentence(char character) {
  if (sentence.part == NMEA_LOW_CHECK) {
    if (is_hex_digit_of(character, sentence.checksum & 0x0f)) take_fix();
    return false;
  }
  if (sentence.part == NMEA_HIGH_CHECK) {
    sentence.part = NMEA_LOW_CHECK;
    return is_hex_digit_of(character, sentence.checksum >> 4);
  }
  if (character == '*') {
    sentence.part = NMEA_HIGH_CHECK;
    return sentence.field >= RMC_DATE && field_is_whole();
  }
  if (character < ' ' || character > '~') return false;
  sentence.checksum ^= character;
  if (character != ',') return take_in_field(character) && ++sentence.length;
  bool is_whole = field_is_whole();
  sentence.length = 0;
  return is_whole && ++sentence.field;
}

void gps_hear(char character) {
  if (character == '$') {
    memset(&sentence, 0, sizeof sentence);
    sentence.part = NMEA_FIELDS;
  } else if (sentence.part != NMEA_IGNORED && !take_in_sentence(character)) {
    sentence.part = NMEA_IGNORED;
  }
}
