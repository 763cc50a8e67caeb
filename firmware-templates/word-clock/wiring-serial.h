// The serial command that shows how a panel is wired.
//
//   SET LED=n      OK; lights only that LED of the chain, counted from 0, for a minute
//   SET LED=OFF    OK; back to the time
//
// n may lie beyond the design's panel, since its spare LEDs may be what is being found out.
#pragma once

#include <stdbool.h>

// Takes a line from serial_tick(). False if it is some other command.
bool wiring_serial_command(const char *line);

// Call it once a tick. While it is true, leave the panel alone.
bool wiring_serial_tick(void);
