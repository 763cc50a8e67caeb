// Dates and times from 2000 to 2099, in which every fourth year is a leap year.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#define MINUTES_PER_DAY 1440
#define LAST_YEAR 99

// An earlier year means that only the time was set, and the date is unknown.
#define FIRST_KNOWN_YEAR 25

// The largest unit comes first, so memcmp() tells which of two is earlier.
typedef struct {
  uint8_t year;  // since 2000
  uint8_t month;
  uint8_t day;
  uint8_t hour;
  uint8_t minute;
  uint8_t second;
} datetime_t;

uint8_t days_in_month(uint8_t year, uint8_t month);

// 1 January is 1. The day may lie outside its month.
uint16_t day_of_year(uint8_t year, uint8_t month, int8_t day);

// Sunday is 0.
uint8_t weekday_of(uint8_t year, uint16_t year_day);

uint16_t minute_of_day(const datetime_t *time);

bool datetime_is_valid(const datetime_t *time);

// Adds or subtracts less than a day. Beyond either end of the century, the year becomes 2000.
void datetime_add_minutes(datetime_t *time, int16_t minutes);
