// Joins a pseudo-terminal to stdin and stdout, so that a model in TypeScript can be on a real port.
// Argument: the path of the port.

#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "terminal.h"

static bool pass(int from, int to) {
  char bytes[4096];
  ssize_t count = read(from, bytes, sizeof bytes);
  return count > 0 && write(to, bytes, count) == count;
}

int main(int argc, char **argv) {
  terminal_create(argv[1]);
  fputs("ready\n", stderr);
  for (;;) {
    struct pollfd ends[] = {{STDIN_FILENO, POLLIN}, {terminal, POLLIN}};
    poll(ends, terminal_is_open() ? 2 : 1, 5);
    if (ends[0].revents && !pass(STDIN_FILENO, terminal)) break;
    if (ends[1].revents & POLLIN) pass(terminal, STDOUT_FILENO);
  }
  unlink(argv[1]);
}
