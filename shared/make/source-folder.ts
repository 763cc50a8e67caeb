import type { Recipe } from '../firmware/recipe'
import type { Board } from '../hardware/boards'
import { oneLine } from './drawing'

/** The compiler gets the same flags and files, in the same order, as in Clockwright's own build. */
export function writeMakefile(name: string, board: Board, { flags, sources }: Recipe): string {
  // The quotes keep a name that ends in a backslash from continuing the comment.
  return `# The firmware of "${oneLine(name)}", for the ${board.title}.
# It needs make, avr-gcc 5 or later, and avr-libc. design.h holds the design's tables and pins.
# The same compiler gives the same bytes as Clockwright does. The HEX holds no fuses and no time.

CC = avr-gcc
OBJCOPY = avr-objcopy
CFLAGS = ${flags.join(' ')}
SOURCES = ${['', ...sources].join(' \\\n  ').trimStart()}
HEADERS = $(wildcard *.h */*.h */*/*.h)

firmware.hex: firmware.elf
\t$(OBJCOPY) -O ihex -j .text -j .data $< $@

firmware.elf: $(SOURCES) $(HEADERS) Makefile
\t$(CC) $(CFLAGS) -I. $(SOURCES) -o $@

clean:
\t$(RM) firmware.hex firmware.elf

.PHONY: clean
`
}
