// What the clock shows, and what its buttons do. scenes-row.c is for a row of characters, and
// scenes-single.c for a single one.
#pragma once

#include <stdbool.h>

void scenes_start(void);

// Call it once a tick.
void scenes_tick(void);

// False if the line from the UART is none of the text clock's own commands.
bool scenes_command(const char *line);
