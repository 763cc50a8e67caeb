#include "rtc.h"

#include <string.h>

#include "../hal/i2c.h"
#include "design.h"

#define RTC_ADDRESS 0x68

enum { SECOND, MINUTE, HOUR, WEEKDAY, DAY, MONTH, YEAR, TIME_REGISTERS };
enum { CONTROL = 0x0e, STATUS, AGING };

#define HOUR_12 0x40
#define HOUR_PM 0x20
#define MONTH_CENTURY 0x80
#define CONTROL_DEFAULT 0x1c  // the oscillator keeps running on the battery
#define CONTROL_CONVERT 0x20
#define STATUS_STOPPED 0x80

// A DS1307 with a dead crystal raises no flag: its time just stands still.
#define FROZEN_POLLS (5000 / RTC_POLL_MS)

datetime_t rtc_utc;

static uint8_t last_read[TIME_REGISTERS];
static uint8_t polls_unchanged;
static bool was_valid;

// A digit above 9 returns a value that no field accepts.
static uint8_t from_bcd(uint8_t bcd) {
  if ((bcd & 0x0f) > 9) return 0xff;
  return bcd - 6 * (bcd >> 4);
}

static uint8_t to_bcd(uint8_t value) {
  return value + 6 * (value / 10);
}

// Another program may have left the RTC in 12-hour mode.
static uint8_t decode_hour(uint8_t bcd) {
  if (!(bcd & HOUR_12)) return from_bcd(bcd);
  uint8_t hour = from_bcd(bcd & ~(HOUR_12 | HOUR_PM));
  if (hour == 0 || hour > 12) return 0xff;
  if (hour == 12) hour = 0;
  return bcd & HOUR_PM ? hour + 12 : hour;
}

static rtc_state_t read_state(void) {
  uint8_t registers[TIME_REGISTERS];
  if (!i2c_read(RTC_ADDRESS, SECOND, registers, sizeof registers)) return RTC_MISSING;
  if (memcmp(registers, last_read, sizeof registers) != 0) {
    memcpy(last_read, registers, sizeof registers);
    polls_unchanged = 0;
  } else {
    if (polls_unchanged == FROZEN_POLLS) return RTC_INVALID;
    polls_unchanged++;
    if (was_valid) return RTC_UNCHANGED;
  }
#if RTC_DS3231
  if (!i2c_read(RTC_ADDRESS, STATUS, registers, 1)) return RTC_MISSING;
  if (registers[0] & STATUS_STOPPED) return RTC_INVALID;
#endif
  // A DS1307's halt flag is the top bit of the seconds, which puts them out of range.
  rtc_utc.second = from_bcd(last_read[SECOND]);
  rtc_utc.minute = from_bcd(last_read[MINUTE]);
  rtc_utc.hour = decode_hour(last_read[HOUR]);
  rtc_utc.day = from_bcd(last_read[DAY]);
  rtc_utc.month = from_bcd(last_read[MONTH] & ~MONTH_CENTURY);
  rtc_utc.year = from_bcd(last_read[YEAR]);
  return datetime_is_valid(&rtc_utc) ? RTC_NEW_TIME : RTC_INVALID;
}

rtc_state_t rtc_read(void) {
  rtc_state_t state = read_state();
  was_valid = state >= RTC_UNCHANGED;
  return state;
}

bool rtc_write(const datetime_t *utc) {
  uint8_t registers[TIME_REGISTERS] = {
      [SECOND] = utc->second,
      [MINUTE] = utc->minute,
      [HOUR] = utc->hour,
      [WEEKDAY] = weekday_of(utc->year, day_of_year(utc->year, utc->month, utc->day)) + 1,
      [DAY] = utc->day,
      [MONTH] = utc->month,
      [YEAR] = utc->year,
  };
  for (uint8_t index = 0; index < sizeof registers; index++) {
    registers[index] = to_bcd(registers[index]);
  }
  polls_unchanged = 0;
  if (!i2c_write(RTC_ADDRESS, SECOND, registers, sizeof registers)) return false;
#if RTC_DS3231
  const uint8_t running[] = {CONTROL_DEFAULT, 0};
  return i2c_write(RTC_ADDRESS, CONTROL, running, sizeof running);
#else
  return true;
#endif
}

bool rtc_read_aging(int8_t *steps) {
  return i2c_read(RTC_ADDRESS, AGING, (uint8_t *)steps, 1);
}

bool rtc_write_aging(int8_t steps) {
  // The trim takes effect at the next temperature conversion.
  const uint8_t control = CONTROL_DEFAULT | CONTROL_CONVERT;
  return i2c_write(RTC_ADDRESS, AGING, (uint8_t *)&steps, 1) &&
         i2c_write(RTC_ADDRESS, CONTROL, &control, 1);
}
