// Calls lib/calendar.c and lib/zone.c. Each line of input is a letter, a time as in
// 2027-01-15T13:25, and a number. Each line of output is the result.

#include <stdio.h>

#include "lib/zone.h"

static void print_time(const datetime_t *time) {
  printf("20%02d-%02d-%02dT%02d:%02d\n", time->year, time->month, time->day, time->hour,
         time->minute);
}

int main(void) {
  datetime_t time = {0};
  char operation;
  int number;
  while (scanf(" %c 20%2hhu-%2hhu-%2hhuT%2hhu:%2hhu %d", &operation, &time.year, &time.month,
               &time.day, &time.hour, &time.minute, &number) == 7) {
    if (operation == 'd') {  // the day of the year and the weekday
      if (datetime_is_valid(&time)) {
        uint16_t day = day_of_year(time.year, time.month, time.day);
        printf("%d %d\n", day, weekday_of(time.year, day));
      } else {
        puts("invalid");
      }
      continue;
    }
    // The time plus that many minutes, which is also the `near` of a conversion to UTC.
    datetime_t later = time;
    datetime_add_minutes(&later, number);
    if (operation == '+') time = later;
    if (operation == 'l') zone_to_local(&time);
    if (operation == 'u') zone_to_utc(&time, &later);
    print_time(&time);
  }
}
