#include "zone.h"

#include <string.h>

#include "../hal/flash.h"
#include "design.h"

#if defined(ZONE_SUMMER_MINUTES)

// The first such weekday on or after that day of the month, all in UTC.
typedef struct {
  uint8_t month;
  int8_t day;
  uint8_t weekday;
  uint16_t minute;
} yearly_change_t;

static const IN_FLASH yearly_change_t summer_start = ZONE_SUMMER_START;
static const IN_FLASH yearly_change_t summer_end = ZONE_SUMMER_END;
#define SUMMER_SPANS_NEW_YEAR \
  (((yearly_change_t)ZONE_SUMMER_START).month > ((yearly_change_t)ZONE_SUMMER_END).month)

static bool has_passed(const TO_FLASH yearly_change_t *change, const datetime_t *utc) {
  uint16_t day = day_of_year(utc->year, FLASH_READ(change->month), FLASH_READ(change->day));
  while (weekday_of(utc->year, day) != FLASH_READ(change->weekday)) {
    day++;
  }
  uint16_t today = day_of_year(utc->year, utc->month, utc->day);
  return today == day ? minute_of_day(utc) >= FLASH_READ(change->minute) : today > day;
}

static int16_t offset_minutes(const datetime_t *utc) {
  if (utc->year < FIRST_KNOWN_YEAR) return ZONE_STANDARD_MINUTES;
  bool between = has_passed(&summer_start, utc) != has_passed(&summer_end, utc);
  return between != SUMMER_SPANS_NEW_YEAR ? ZONE_SUMMER_MINUTES : ZONE_STANDARD_MINUTES;
}

#elif defined(ZONE_CHANGES)

typedef struct {
  datetime_t utc;
  int16_t offset_minutes;
} dated_change_t;

static const IN_FLASH dated_change_t zone_changes[] = ZONE_CHANGES;

static int16_t offset_minutes(const datetime_t *utc) {
  int16_t minutes = ZONE_STANDARD_MINUTES;
  for (uint8_t index = 0; index < sizeof zone_changes / sizeof *zone_changes; index++) {
    if (flash_memcmp(utc, &zone_changes[index].utc, sizeof *utc) < 0) break;
    minutes = FLASH_READ(zone_changes[index].offset_minutes);
  }
  return minutes;
}

#else

static int16_t offset_minutes(const datetime_t *utc) {
  (void)utc;
  return ZONE_STANDARD_MINUTES;
}

#endif

void zone_to_local(datetime_t *time) {
  datetime_add_minutes(time, offset_minutes(time));
}

// If it were inlined, its variables would stay on the stack while the caller writes the RTC.
__attribute__((noinline)) void zone_to_utc(datetime_t *time, const datetime_t *near) {
  // The offsets on either side of a change close by. Standard time gives the latest instant.
  datetime_t other = *time;
  datetime_add_minutes(&other, -(ZONE_STANDARD_MINUTES));
  int16_t new_offset = offset_minutes(&other);
  datetime_add_minutes(&other, -MINUTES_PER_DAY / 2);
  int16_t old_offset = offset_minutes(&other);

  // `time` becomes the instant by the old offset. `other` goes from there to the instant by the new
  // one, and passes the point that is equally near to both. Clocks change by an even number of
  // minutes.
  datetime_add_minutes(time, -old_offset);
  int16_t half_way = (old_offset - new_offset) >> 1;
  other = *time;
  datetime_add_minutes(&other, half_way);
  if (memcmp(near, &other, sizeof other) < 0 && offset_minutes(time) == old_offset) return;
  datetime_add_minutes(&other, half_way);
  if (offset_minutes(&other) == new_offset) *time = other;
}
