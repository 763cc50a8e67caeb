// Setting the local time and date with the buttons.
//
// Hour and minute each step their own field, with no carry; minute also zeroes the seconds.
// Holding the mode button, or hour and minute together, enters date mode. There minute steps the
// value, and hour or mode moves on: year, month, day, done. Half a minute with no press ends it
// too. A clock with only a ladder enters date mode when hour is held at power-up.
#pragma once

#include <stdint.h>

typedef enum { DATE_NONE, DATE_YEAR, DATE_MONTH, DATE_DAY } date_field_t;

// While it is not DATE_NONE, the display shows it and controls_date_value() in place of the time.
extern date_field_t controls_date_field;

// The value of that field, from 0 to 99.
uint8_t controls_date_value(void);

// Call it once a tick. It returns the step for the display's own setting: 1 when the mode button
// goes down, -1 when that turns out to be the start of a long press, and otherwise 0.
int8_t controls_tick(void);
