// The functions by which lib/main.c calls a builder's own code, in custom.c.
#pragma once

#include <stdbool.h>

void custom_start(void);
void custom_tick(void);
bool custom_command(const char *line);
