// The serial command that shows how a panel is wired.
//
//   SET LED=n      OK; lights only that LED of the chain, counted from 0, for a minute
//   SET LED=OFF    OK; back to the time
//
// n may lie beyond the design's panel, because the builder may be counting its spare LEDs.
#pragma once

#include <stdbool.h>

// Takes a line from serial_tick(). False if it is some other command.
bool wiring_serial_command(const char *line);

// Call it once a tick. While it returns true, leave the display alone.
bool wiring_serial_tick(void);
