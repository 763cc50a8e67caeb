// A DS3231 or DS1307, which holds UTC.
//
// design.h: RTC_DS3231 (1 or 0), and RTC_POLL_MS, the time between calls to rtc_read().
#pragma once

#include "../lib/calendar.h"

typedef enum {
  RTC_MISSING,    // nothing answers, or the bus is stuck
  RTC_INVALID,    // it has stopped at some time since it was set, or holds an impossible time
  RTC_UNCHANGED,  // it still holds the valid time that was read last
  RTC_NEW_TIME,
} rtc_state_t;

// It is valid after RTC_UNCHANGED or RTC_NEW_TIME.
extern datetime_t rtc_utc;

rtc_state_t rtc_read(void);

// Also starts a stopped RTC. False if it did not answer.
bool rtc_write(const datetime_t *utc);

// A DS3231's trim, in steps of about 0.1 ppm. Positive slows it.
bool rtc_read_aging(int8_t *steps);
bool rtc_write_aging(int8_t steps);
