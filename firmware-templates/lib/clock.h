// The local time, kept up to date from the RTC.
//
// design.h: RTC_POLL_MS.
#pragma once

#include "calendar.h"

// False while the RTC has stopped, is missing or holds an impossible time. Show "set me" then.
extern bool clock_is_set;

// Local time. While the clock is not set, it is noon on 1 January 2000, where setting starts.
extern datetime_t clock_now;

// Applies any time stamp that the flasher left, and reads the time. Start the ticks first.
void clock_start(void);

// Call it once a tick.
void clock_tick(void);

// All three return false if the RTC did not answer. Of a local time that occurs twice in autumn,
// they take the instant that is closer to the RTC's time, or to `near`, which is in UTC.
bool clock_set_utc(const datetime_t *utc);
bool clock_set_local(const datetime_t *local);
bool clock_set_local_near(const datetime_t *local, const datetime_t *near);

// False if the clock is not set.
bool clock_get_utc(datetime_t *utc);
