import { oneLine } from '../core/drawing/drawing'
import { CUSTOM_SOURCE, type Recipe } from '../core/firmware/recipe'
import { WATCH_CRYSTAL_HZ, type Board } from '../core/hardware/boards'

const ARDUINO_ISP_BAUD = 19_200

/** How avrdude reaches the board unless the builder says otherwise. */
function programmerOf({ bootloaderBauds: [baud], clockHz }: Board) {
  if (baud) return { programmer: 'arduino', baud, flags: '' }
  // A bit of 250 µs is the ISP clock of 4 kHz that a watch crystal allows.
  if (clockHz === WATCH_CRYSTAL_HZ) return { programmer: 'usbasp', baud: 115_200, flags: ' -B 250' }
  return { programmer: 'stk500v1', baud: ARDUINO_ISP_BAUD, flags: '' }
}

/** The compiler gets the same flags and files, in the same order, as in Clockwright's own build. */
export function writeMakefile(name: string, board: Board, { flags, sources }: Recipe): string {
  const upload = programmerOf(board)
  const templates = sources.filter((source) => source !== CUSTOM_SOURCE)
  // The quotes keep a name that ends in a backslash from continuing the comment.
  return `# The firmware of "${oneLine(name)}", for the ${board.title}. See README.md.

MCU = ${board.chip}
CC = avr-gcc
OBJCOPY = avr-objcopy
CFLAGS = ${flags.join(' ').replace(`-mmcu=${board.chip}`, '-mmcu=$(MCU)')}
SOURCES = \\
  ${[...templates, '$(sort $(wildcard custom/*.c))'].join(' \\\n  ')}

# For make flash. Give others on the command line, as in: make flash PORT=/dev/ttyUSB0
AVRDUDE = avrdude
PROGRAMMER = ${upload.programmer}
PORT =
BAUD = ${upload.baud}
AVRDUDE_FLAGS =${upload.flags}

NEEDS_PORT = $(filter arduino avrisp stk500%,$(PROGRAMMER))
NO_PORT = $(if $(NEEDS_PORT),$(error Name the serial port, as in: make flash PORT=/dev/ttyUSB0))
CONNECTION = $(if $(PORT),-P "$(PORT)" -b $(BAUD),$(NO_PORT))
# A bootloader erases each page itself.
NO_ERASE = $(if $(filter arduino,$(PROGRAMMER)),-D)

firmware.hex: firmware.elf
\t$(OBJCOPY) -O ihex -j .text -j .data $< $@

firmware.elf: Makefile $(SOURCES) $(wildcard *.h */*.h */*/*.h)
\t$(CC) $(CFLAGS) $(SOURCES) -o $@

flash: firmware.hex
\t$(AVRDUDE) -p $(MCU) -c $(PROGRAMMER) $(CONNECTION) $(NO_ERASE) $(AVRDUDE_FLAGS) -U flash:w:$<:i

clean:
\t$(RM) firmware.hex firmware.elf

.PHONY: flash clean
`
}
