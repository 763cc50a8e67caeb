import { oneLine } from '../core/drawing/drawing'
import { gccArguments, type Recipe } from '../core/firmware/recipe'
import type { Board } from '../core/hardware/boards'

/** The compiler gets the same flags and files, in the same order, as in Clockwright's own build. */
export function writeMakefile(name: string, board: Board, { flags, sources }: Recipe): string {
  // The quotes keep a name that ends in a backslash from continuing the comment.
  return `# The firmware of "${oneLine(name)}", for the ${board.title}.
# It needs make, avr-gcc 5 or later, and avr-libc. design.h holds the design's tables and pins.
# The same compiler gives the same bytes as Clockwright does. The HEX holds no fuses and no time.

CC = avr-gcc
OBJCOPY = avr-objcopy
CFLAGS = ${flags.join(' ')}
# All the files are compiled as one unit.
UNIT = ${gccArguments({ flags: [], sources }).join(' ').replaceAll('.c ', '.c \\\n  ')}

firmware.hex: firmware.elf
\t$(OBJCOPY) -O ihex -j .text -j .data $< $@

firmware.elf: Makefile $(wildcard *.h */*.[ch] */*/*.[ch])
\t$(CC) $(CFLAGS) $(UNIT) -I. -o $@

clean:
\t$(RM) firmware.hex firmware.elf

.PHONY: clean
`
}
