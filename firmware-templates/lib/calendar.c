#include "calendar.h"

uint8_t days_in_month(uint8_t year, uint8_t month) {
  if (month == 2) return year % 4 == 0 ? 29 : 28;
  // Odd months are long until July, and even ones from August.
  if (month >= 8) month++;
  return 30 + month % 2;
}

uint16_t day_of_year(uint8_t year, uint8_t month, int8_t day) {
  uint16_t days = day;
  while (--month) {
    days += days_in_month(year, month);
  }
  return days;
}

uint8_t weekday_of(uint8_t year, uint16_t year_day) {
  // 1 January 2000 was a Saturday. A year moves that on by one day, and a leap year by two.
  uint8_t leap_days = (uint8_t)(year + 3) / 4;
  return (year + leap_days + year_day + 5) % 7;
}

uint16_t minute_of_day(const datetime_t *time) {
  return time->hour * 60 + time->minute;
}

bool datetime_is_valid(const datetime_t *time) {
  return time->year <= LAST_YEAR && time->month >= 1 && time->month <= 12 && time->day >= 1 &&
         time->hour < 24 && time->minute < 60 && time->second < 60 &&
         time->day <= days_in_month(time->year, time->month);
}

static void next_day(datetime_t *time) {
  if (++time->day <= days_in_month(time->year, time->month)) return;
  time->day = 1;
  if (++time->month <= 12) return;
  time->month = 1;
  time->year++;
}

static void previous_day(datetime_t *time) {
  if (--time->day > 0) return;
  if (--time->month == 0) {
    time->month = 12;
    time->year--;
  }
  time->day = days_in_month(time->year, time->month);
}

void datetime_add_minutes(datetime_t *time, int16_t minutes) {
  minutes += minute_of_day(time);
  if (minutes < 0) {
    minutes += MINUTES_PER_DAY;
    previous_day(time);
  } else if (minutes >= MINUTES_PER_DAY) {
    minutes -= MINUTES_PER_DAY;
    next_day(time);
  }
  if (time->year > LAST_YEAR) time->year = 0;
  time->hour = (uint16_t)minutes / 60;
  time->minute = (uint16_t)minutes % 60;
}
