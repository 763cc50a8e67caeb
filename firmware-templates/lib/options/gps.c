// Sets the RTC from a GPS module's NMEA sentences on the UART.
//
// Only an RMC sentence counts, and only with the right checksum, a valid fix and a year from 2025.
// The first sets the RTC. After that it is set once an hour, and whenever it is over a second out.

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "../../hal/flash.h"
#include "../clock.h"
#include "../options.h"

#define FIXES_PER_HOUR 3600
#define RMC_NAME_LENGTH 5
#define RMC_TIME_DIGITS 6  // hhmmss, and also ddmmyy

enum { RMC_NAME = 0, RMC_TIME = 1, RMC_STATUS = 2, RMC_DATE = 9 };

static const IN_FLASH char rmc_name[] = "G.RMC";

static bool has_set_clock;

// A sentence is parsed as it arrives, so it needs no buffer.
static struct {
  enum { NMEA_IGNORED, NMEA_FIELDS, NMEA_HIGH_CHECK, NMEA_LOW_CHECK } part;
  uint8_t field;
  uint8_t length;
  uint8_t checksum;
  uint8_t time[RMC_TIME_DIGITS / 2];
  uint8_t date[RMC_TIME_DIGITS / 2];
} sentence;

static bool parse_digit(uint8_t *pairs, char character) {
  if (character < '0' || character > '9') return false;
  uint8_t *pair = &pairs[sentence.length / 2];
  *pair = *pair * 10 + (character - '0');
  return true;
}

// False for a character that no usable RMC sentence has in this place.
static bool parse_in_field(char character) {
  uint8_t at = sentence.length;
  switch (sentence.field) {
    case RMC_NAME:
      // The second letter names the satellite system.
      return at < RMC_NAME_LENGTH && (at == 1 || character == FLASH_READ(rmc_name[at]));
    case RMC_TIME:
      if (at == RMC_TIME_DIGITS) return character == '.';
      return at > RMC_TIME_DIGITS || parse_digit(sentence.time, character);
    case RMC_STATUS:
      return at == 0 && character == 'A';
    case RMC_DATE:
      return at < RMC_TIME_DIGITS && parse_digit(sentence.date, character);
    default:
      return true;
  }
}

static bool field_is_complete(void) {
  uint8_t field = sentence.field, length = sentence.length;
  if (field == RMC_NAME) return length == RMC_NAME_LENGTH;
  if (field == RMC_TIME || field == RMC_DATE) return length >= RMC_TIME_DIGITS;
  return field != RMC_STATUS || length == 1;
}

static bool rtc_agrees(const datetime_t *utc) {
  datetime_t rtc_time;
  return clock_get_utc(&rtc_time) && memcmp(&rtc_time, utc, offsetof(datetime_t, second)) == 0 &&
         abs(rtc_time.second - utc->second) <= 1;
}

static void apply_fix(void) {
  static uint16_t fixes_until_due;
  const uint8_t *date = sentence.date, *time = sentence.time;
  datetime_t utc = {date[2], date[1], date[0], time[0], time[1], time[2]};
  // An old module whose week count has rolled over gives a date 19.6 years back.
  if (utc.year < FIRST_KNOWN_YEAR || !datetime_is_valid(&utc)) return;
  // Each write restarts the RTC's second, so one for every sentence would make the seconds uneven.
  if (fixes_until_due && rtc_agrees(&utc)) {
    fixes_until_due--;
  } else if (clock_set_utc(&utc)) {
    fixes_until_due = FIXES_PER_HOUR;
    has_set_clock = true;
  }
}

static bool is_hex_digit_of(char character, uint8_t value) {
  return value < 10 ? character == '0' + value : (character | 0x20) == 'a' + value - 10;
}

// False once the sentence has ended, or has turned out to be unusable.
static bool parse_in_sentence(char character) {
  if (sentence.part == NMEA_LOW_CHECK) {
    if (is_hex_digit_of(character, sentence.checksum & 0x0f)) apply_fix();
    return false;
  }
  if (sentence.part == NMEA_HIGH_CHECK) {
    sentence.part = NMEA_LOW_CHECK;
    return is_hex_digit_of(character, sentence.checksum >> 4);
  }
  if (character == '*') {
    sentence.part = NMEA_HIGH_CHECK;
    return sentence.field >= RMC_DATE && field_is_complete();
  }
  if (character < ' ' || character > '~') return false;
  sentence.checksum ^= character;
  if (character != ',') return parse_in_field(character) && ++sentence.length;
  bool is_complete = field_is_complete();
  sentence.length = 0;
  return is_complete && ++sentence.field;
}

void gps_receive(char character) {
  if (character == '$') {
    memset(&sentence, 0, sizeof sentence);
    sentence.part = NMEA_FIELDS;
  } else if (sentence.part != NMEA_IGNORED && !parse_in_sentence(character)) {
    sentence.part = NMEA_IGNORED;
  }
}

bool gps_is_unsynced(void) {
  return !has_set_clock;
}
