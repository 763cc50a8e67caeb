/** The exported source in a builder's hands: with their own code, an option, or another chip. */
import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { describe, expect, it } from 'vitest'
import { optionSections } from '@shared/clocks/timekeeping/firmware-options'
import { writeHeader } from '@shared/core/firmware/header'
import { Simulation } from '../support/simavr/simulation'
import { starterOn } from '../support/build'
import { make, sourceOf, withChange, type Files } from '../support/mutants'
import { scratchFolder } from '../support/scratch'
import { expectedBytes, WINTER_NOON, wordDe } from './word-clock-board'

async function runMake(files: Files, ...args: string[]) {
  const cwd = scratchFolder(files)
  const { stderr } = await promisify(execFile)('make', args, { cwd })
  const { stdout } = await promisify(execFile)('avr-nm', ['firmware.elf'], { cwd })
  return { stderr, handlers: stdout.match(/(?<= T __vector_)\d+/g)?.map(Number) }
}

it('names the word, the time and the pin in design.h', async () => {
  const header = sourceOf(await wordDe('uno'))['design.h']!
  expect(header).toContain('#define LED_PIN PIN(PORTD, 6)  // D6\n')
  expect(header).toMatch(/^ {2}\{0, 132\}, +\/\* word 0: FÜNF \*\/ \\$/m)
  expect(header).toMatch(/\/\* 01:25 FÜNF VOR HALB ZWEI \*\//)
})

it.each([
  ['word-de', 'uno'],
  ['dimmer', 'attiny45'],
  ['movement', 'attiny85'],
] as const)("builds the README's example, with its own poll(), for %s", async (id, board) => {
  const files = sourceOf(await starterOn(id, board))
  const [, example] = /```c\n([^]*?)```/.exec(files['README.md']!)!
  expect(example).toContain('static void poll(void)')
  expect((await runMake({ ...files, 'custom/custom.c': example! })).stderr).toBe('')
})

const ALARM = `#include "../lib/serial.h"
#include "../lib/settings.h"
#include "design.h"
static uint8_t hour;
void alarm_start(void) { settings_load(CUSTOM_SETTINGS_ADDRESS, 0x1234, &hour, 1); }
bool alarm_command(const char *line) {
  uint16_t number;
  if (!serial_skip(&line, FLASH_TEXT("ALARM"))) return false;
  if (serial_parse_number(&line, 1, 2, &number)) {
    hour = number;
    settings_save(CUSTOM_SETTINGS_ADDRESS, 0x1234, &hour, 1);
  }
  serial_print_number(hour, 1);
  serial_reply(FLASH_TEXT(""));
  return true;
}
`

it("keeps another owner's settings when a new palette drops the colour", async () => {
  const withAlarm = (files: Files): Files => ({
    ...files,
    'custom/alarm.c': ALARM,
    'custom/custom.c': `#include "custom.h"
      void alarm_start(void);
      bool alarm_command(const char *line);
      void custom_start(void) { alarm_start(); }
      void custom_tick(void) {}
      bool custom_command(const char *line) { return alarm_command(line); }`,
  })
  const first = await wordDe('uno')
  const second = await wordDe('uno', ({ display }) => (display.colours[5] = '#123456'))
  let board = new Simulation(first, (await make(withAlarm(sourceOf(first)))).flash)
  board.setUtc(WINTER_NOON)
  await board.run(600)
  expect(await board.ask('ALARM7\n')).toBe('7\r\n')
  await board.press('colourButton')
  expect(board.leds).not.toEqual(expectedBytes(first, WINTER_NOON))

  board = await board.powerCycle((await make(withAlarm(sourceOf(second)))).flash)
  await board.run(600)
  expect(board.leds).toEqual(expectedBytes(second, WINTER_NOON))
  expect(await board.ask('ALARM\n')).toBe('7\r\n')
})

it('calls the hooks of every option', async () => {
  const design = await wordDe('uno')
  const option = (name: string) => ({
    sources: [],
    hooks: { start: `${name}_start`, command: `${name}_command` },
  })
  const counter = { sources: [], hooks: { tick: 'count_tick', receive: 'count_byte' } }
  const lists = (...options: Parameters<typeof optionSections>[0]) =>
    writeHeader(optionSections(options)).split('// Options\n')[1]!
  const files = withChange(
    sourceOf(design),
    lists(),
    lists(option('alarm'), counter, option('count')),
  )
  files['custom/alarm.c'] = ALARM
  files['custom/count.c'] = `#include "../lib/options.h"
    #include "../lib/serial.h"
    static uint16_t starts, ticks, bytes;
    void count_start(void) { starts++; }
    void count_tick(void) { ticks++; }
    void count_byte(char character) { bytes += character == 'N'; }
    bool count_command(const char *line) {
      if (line[0] != 'N') return false;
      serial_print_number(starts * 100 + (ticks > 20) * 10 + bytes, 1);
      serial_reply(FLASH_TEXT(""));
      return true;
    }`
  const board = new Simulation(design, (await make(files)).flash)
  await board.run(600)
  expect(await board.ask('NNN\nALARM\nWHO\n')).toBe('113\r\n0\r\nCLOCKWRIGHT word-clock\r\n')
})

describe('on another chip', () => {
  // From the datasheets, counted from RESET as 0: TIMER0_COMPA, USART0_RX, USART0_UDRE and ADC.
  it.each([
    ['atmega1284p', [16, 20, 21, 24]],
    ['atmega2560', [21, 25, 26, 29]],
  ])('an %s has every handler', async (chip, handlers) => {
    const built = await runMake(sourceOf(await wordDe('uno')), `MCU=${chip}`)
    expect(built).toEqual({ stderr: '', handlers })
  })

  it.each([
    ['word-de', 'uno', 'atmega32u4', 'no USART0'],
    ['word-de', 'attiny85', 'attiny84', 'no TIMER0_COMPA_vect'],
    ['dimmer', 'uno', 'atmega1284p', 'pin-change interrupts'],
  ] as const)('%s for the %s is refused on an %s', async (id, board, chip, reason) => {
    const building = runMake(sourceOf(await starterOn(id, board)), `MCU=${chip}`)
    await expect(building).rejects.toThrow(new RegExp(`#error .*${reason}`))
  })
})
