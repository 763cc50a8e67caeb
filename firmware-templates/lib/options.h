// The hooks by which an option, such as a time source, takes part in any clock that keeps the time.
//
// An option is a C file in options/ that includes this header and defines the hooks that it needs.
// design.h lists them, in one macro for each hook:
//
//   #define TICK_HOOKS(HOOK) HOOK(alarm_tick) HOOK(chime_tick)
//
// The lists become direct calls, so a hook that no option uses takes no bytes.
#pragma once

#include <stdbool.h>

#include "design.h"

// Called once, when the RTC has been read.
#define DECLARE_START(name) void name(void);
START_HOOKS(DECLARE_START)

// Called once a tick, before the display is drawn.
#define DECLARE_TICK(name) void name(void);
TICK_HOOKS(DECLARE_TICK)

// Called with each byte from the UART, before it becomes part of a line.
#define DECLARE_RECEIVE(name) void name(char character);
RECEIVE_HOOKS(DECLARE_RECEIVE)

// Called with a line from serial_tick(). True if it was the option's command, and got its reply.
#define DECLARE_COMMAND(name) bool name(const char *line);
COMMAND_HOOKS(DECLARE_COMMAND)

// True while a time source has not set the clock since power-up. A display may show that.
#define DECLARE_UNSYNCED(name) bool name(void);
UNSYNCED_HOOKS(DECLARE_UNSYNCED)

static inline void options_start(void) {
#define CALL_START(name) name();
  START_HOOKS(CALL_START)
}

static inline void options_tick(void) {
#define CALL_TICK(name) name();
  TICK_HOOKS(CALL_TICK)
}

static inline void options_receive(char character) {
  (void)character;
#define CALL_RECEIVE(name) name(character);
  RECEIVE_HOOKS(CALL_RECEIVE)
}

static inline bool options_command(const char *line) {
  (void)line;
#define CALL_COMMAND(name) || name(line)
  return false COMMAND_HOOKS(CALL_COMMAND);
}

static inline bool options_are_unsynced(void) {
#define CALL_UNSYNCED(name) || name()
  return false UNSYNCED_HOOKS(CALL_UNSYNCED);
}
