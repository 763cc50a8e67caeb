// The time stamp that the flasher writes to EEPROM 16-23, for a chip that has no UART.
//
// A marker, then UTC as a datetime_t, then a byte that makes the sum of all eight zero.
// With the marker C5 only an invalid or earlier RTC takes it; with CA every RTC does.
#pragma once

#include <stdbool.h>

// Sets the RTC from the stamp, if there is one, and clears it. Call it when the RTC has first
// answered rtc_read().
void stamp_apply(bool rtc_is_invalid);
