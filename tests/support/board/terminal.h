// The board's end of a pseudo-terminal.
#pragma once

#include <stdbool.h>

extern int terminal;

// Makes one, with a link to the host's end at that path.
void terminal_create(const char *link_path);

// Whether the host has its end open.
bool terminal_is_open(void);

// The rate that the host has set, or 0 for an unusual one.
int terminal_baud(void);
