// What the face shows when it does not show the time.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Two opposite corners, or the other two.
void patterns_draw_set_me(bool other_corners);

// One, two or three cells of the top row for year, month or day, and the value below them: in
// figures, or on a face smaller than 7 by 6 as two rows of binary, the tens above the units.
void patterns_draw_date(uint8_t field, uint8_t value);
