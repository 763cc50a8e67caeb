// The design's time zone. While the year is before 2025, it keeps to standard time.
//
// design.h: ZONE_STANDARD_MINUTES, and for a zone whose clocks change, either ZONE_SUMMER_MINUTES
// with ZONE_SUMMER_START and ZONE_SUMMER_END, or the dated list ZONE_CHANGES.
#pragma once

#include "calendar.h"

void zone_to_local(datetime_t *time);

// A time that the change to summer skips moves forward. One that occurs twice is the second.
void zone_to_utc(datetime_t *time);
