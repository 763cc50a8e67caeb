// The design's time zone. While the year is before 2025, it keeps to standard time.
//
// design.h: ZONE_STANDARD_MINUTES, and for a zone whose clocks change, either ZONE_SUMMER_MINUTES
// with ZONE_SUMMER_START and ZONE_SUMMER_END, or the dated list ZONE_CHANGES.
#pragma once

#include "calendar.h"

void zone_to_local(datetime_t *time);

// A time that the change to summer skips moves forward. Of one that occurs twice, it takes the
// instant that is closer to `near`, which is in UTC.
void zone_to_utc(datetime_t *time, const datetime_t *near);
