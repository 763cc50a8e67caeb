// Draws hours, minutes and perhaps seconds, each as a pair of digits.
//
// design.h: DIGIT_ROWS, five bytes a digit with bit 0 on the left; PAIRS, each with its top row,
// left column and colour; IS_12_HOUR (1 or 0); and SHIFTS, if pairs share rows. That has four bits
// for each minute of the day, the even minute in the low ones. Bit n moves digit n one column
// right.
#pragma once

#include "../lib/calendar.h"

void digits_draw_time(const datetime_t *time, bool with_seconds);

// Shows that the clock must be set.
void digits_draw_dashes(void);

// One, two or three dots stand for year, month or day, and the value takes the minutes' place.
void digits_draw_date(uint8_t field, uint8_t value);
