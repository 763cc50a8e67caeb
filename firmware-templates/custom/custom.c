// Your own code goes here. The Makefile builds every C file in this folder, and README.md has an
// example. While these functions are empty, they take no room on the chip.

#include "custom.h"

// Called once, when the clock has started.
void custom_start(void) {}

// Called once a tick, after the display has been drawn. Return soon: the clock waits for it.
void custom_tick(void) {}

// Called with each line from the serial port, in capitals, if the clock takes commands. To make the
// line your own command, answer it with serial_reply() and return true.
bool custom_command(const char *line) {
  (void)line;
  return false;
}
