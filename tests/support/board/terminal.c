#define _GNU_SOURCE
#include "terminal.h"

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

int terminal;

void terminal_create(const char *link_path) {
  struct termios modes;
  terminal = open("/dev/ptmx", O_RDWR | O_NOCTTY | O_NONBLOCK);
  unlockpt(terminal);
  // Linux reports a hang-up only once the other end has been open.
  int host = open(ptsname(terminal), O_RDWR | O_NOCTTY);
  tcgetattr(host, &modes);
  cfmakeraw(&modes);
  tcsetattr(host, TCSANOW, &modes);
  close(host);
  if (host < 0 || symlink(ptsname(terminal), link_path) != 0) {
    perror(link_path);
    exit(1);
  }
}

bool terminal_is_open(void) {
  struct pollfd question = {.fd = terminal};
  return poll(&question, 1, 0) == 0;
}

int terminal_baud(void) {
  struct termios modes;
  tcgetattr(terminal, &modes);
  switch (cfgetospeed(&modes)) {
    case B4800:
      return 4800;
    case B9600:
      return 9600;
    case B19200:
      return 19200;
    case B57600:
      return 57600;
    case B115200:
      return 115200;
    default:
      return 0;
  }
}
