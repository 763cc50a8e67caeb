// What each kind of clock supplies to the main loop, in its own app.c.
#pragma once

#include <stdbool.h>

// Called first, with interrupts off. It sets up the display's pins and leaves the display dark.
void app_init(void);

// Called once the ticks run, and the RTC has been read if there is one.
void app_start(void);

// Called once a tick.
void app_tick(void);

// Called with each line from the UART. False if the line is none of this kind's own commands.
// Only a clock that keeps the time needs it.
bool app_command(const char *line);
