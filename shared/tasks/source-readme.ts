/** The README of the exported firmware. */
import { oneLine } from '../core/drawing/drawing'
import type { Recipe } from '../core/firmware/recipe'
import { WATCH_CRYSTAL_HZ, type Board } from '../core/hardware/boards'

const EXAMPLE = `#include "custom.h"

#include "../hal/pins.h"

// Choose a pin that design.h does not use. On an Arduino, this is the LED on D13.
#define BLINK_PIN PIN(PORTB, 5)

static void poll(void) {
  static uint8_t ticks;
  pin_set(BLINK_PIN, ++ticks & 32);
}

void custom_start(void) {
  pin_output_low(BLINK_PIN);
}

void custom_tick(void) {
  poll();
}

bool custom_command(const char *line) {
  (void)line;
  return false;
}`

const ERASES_EEPROM = 'A programmer erases the EEPROM too, unless the EESAVE fuse is programmed.'

function flashing({ bootloaderBauds: [baud, otherBaud], clockHz }: Board): string {
  if (clockHz === WATCH_CRYSTAL_HZ) {
    return `    make flash                                        # a USBasp
    make flash PROGRAMMER=stk500v2 PORT=/dev/ttyUSB0

This writes no fuses, so flash a new chip from Clockwright once: that selects the crystal, and keeps
the trim in the EEPROM. From then on the chip needs an ISP clock of 4 kHz, which a stock ArduinoISP
cannot give. Disconnect the coil while you flash.`
  }
  if (!baud) {
    return `    make flash PORT=/dev/ttyUSB0   # an Arduino that runs ArduinoISP; on Windows, PORT=COM4
    make flash PROGRAMMER=usbasp

This writes no fuses. The factory's fuses work, and flashing from Clockwright once also turns on the
brown-out reset. ${ERASES_EEPROM}`
  }
  const other = otherBaud ? ` For an older one, add \`BAUD=${otherBaud}\`.` : ''
  return `    make flash PORT=/dev/ttyUSB0   # on Windows, PORT=COM4

This uses the bootloader, at ${baud} baud.${other}
\`make flash PROGRAMMER=usbasp\` uses a programmer instead, and erases the bootloader.
${ERASES_EEPROM}`
}

/** The design's name stands in a code block, where Markdown takes nothing for markup. */
export function writeReadme(name: string, board: Board, { sources }: Recipe): string {
  const ifBuilt = (source: string, text: string): string => (sources.includes(source) ? text : '')
  const kind = sources[0]!.split('/')[0]
  const tick = board.clockHz === WATCH_CRYSTAL_HZ ? '0.1 s' : '16 ms'
  return `# Clock firmware

    Design: ${oneLine(name)}
    Board:  ${board.title}

Clockwright exported this folder, and you do not need Clockwright to build or change it. It is under
the MIT licence, in \`LICENSE\`.

## Build

You need make, avr-gcc 5 or later with avr-libc, and avrdude. On Debian or Ubuntu:

    sudo apt-get install make gcc-avr avr-libc avrdude
    make

That gives \`firmware.hex\`. Until you change something, it has the bytes that Clockwright builds with
the same compiler. The program may take ${board.flashBytes} bytes, and its variables and stack ${board.ramBytes} together.
\`avr-size firmware.elf\` shows what it takes, without the stack.

## Flash

${flashing(board)}
${ifBuilt('lib/clock.c', '\nFlashing this way does not set the time. Use the buttons for that.\n')}${ifBuilt('lib/commands.c', 'Or send `SET UTC=2030-01-31T12:00:00` at 9600 baud.\n')}
## What is where

Each header is the manual of its module.

- \`design.h\`: all that the design decides, such as its pins and tables
- \`custom/\`: your own code
- \`${kind}/\`: this kind of clock, starting from \`app.c\`
- \`lib/\`: what all clocks share, and the main loop in \`main.c\`
${ifBuilt('parts/rtc.c', '- `parts/`: drivers for outside chips\n')}- \`hal/\`: pins, timers and the like, with all that is specific to the AVR in \`hal/avr/\`

## Your own code

The main loop calls the three functions in \`custom/custom.c\`, and the Makefile builds every C file in
that folder. \`custom_tick\` is called every ${tick}. This \`custom.c\` blinks an LED:

\`\`\`c
${EXAMPLE}
\`\`\`
${ifBuilt('lib/clock.c', '\n- `lib/clock.h` has the local time, and `lib/buttons.h` the buttons.')}${ifBuilt('lib/settings.c', '\n- `lib/settings.h` keeps your settings in EEPROM, at `CUSTOM_SETTINGS_ADDRESS` of `design.h`.')}${ifBuilt('lib/serial.c', '\n- `lib/serial.h` parses a command of your own, and replies to it.')}
- Timer0 makes the ticks, so leave it alone.

After a change to the design, export it into this folder again. That keeps \`custom.c\` and the files
that you added, and replaces all others.
`
}
