/** Small programs whose behaviour follows from the datasheets. */
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { Chip } from '@shared/core/emulator/chip/chip'
import { BOARDS, findPin, type Board } from '@shared/core/hardware/boards'
import { readElf } from '../../electron/host/firmware/elf'
import { createHost } from '../../electron/host/host'
import { buildEnvironment } from '../support/build'
import { scratchFolder } from '../support/scratch'

const { attiny85: TINY, uno: UNO } = BOARDS
const HEADERS = ['avr/eeprom', 'avr/interrupt', 'avr/sleep', 'avr/wdt', 'util/delay']
const IDLE = 'sei(); for (;;) sleep_mode();'
const compiler = await createHost(buildEnvironment).call('compiler.find', {})

function chipWith(board: Board, main: string, rest = '', eeprom = new Uint8Array(512).fill(0xff)) {
  const includes = HEADERS.map((name) => `#include <${name}.h>\n`).join('')
  const cwd = scratchFolder({ 'main.c': `${includes}${rest}\nint main(void) { ${main} }` })
  const flags = [`-mmcu=${board.chip}`, `-DF_CPU=${board.clockHz}UL`, '-Os']
  execFileSync(compiler!.path, [...flags, 'main.c', '-o', 'main.elf'], { cwd })
  return new Chip(board, readElf(readFileSync(join(cwd, 'main.elf'))), eeprom)
}

const wireOf = (chip: Chip, label: string) => chip.wire(findPin(chip.board, label)!)

/** The last whole high and low on a pin, in µs. */
function pulseOn(chip: Chip, label: string, runUs: number): [highUs: number, lowUs: number] {
  const lengths: [number, number] = [NaN, NaN]
  let lastUs = NaN
  wireOf(chip, label).onEdge((isHigh) => {
    lengths[Number(isHigh)] = chip.nowUs - lastUs
    lastUs = chip.nowUs
  })
  chip.runUntil(runUs)
  expect(chip.fault).toBeUndefined()
  return lengths
}

describe('timing', () => {
  test.each([
    ['fast PWM', TINY, 'PB0', 'TCCR0A = 0x83; TCCR0B = 2; OCR0A = 63;', 64, 192],
    ['phase-correct PWM', TINY, 'PB1', 'TCCR0A = 0x21; TCCR0B = 2; OCR0B = 50;', 100, 410],
    ['a toggle in CTC', TINY, 'PB0', 'TCCR0A = 0x42; TCCR0B = 3; OCR0A = 9;', 80, 80],
    ["the ATtiny's Timer1", TINY, 'PB4', 'OCR1C = 99; GTCCR = 0x10; TCCR1 = 0x85;', 200, 200],
    ['16 bits', UNO, 'D9', 'TCCR1A = 0x82; TCCR1B = 0x1a; ICR1 = 1999; OCR1A = 499;', 250, 750],
    ["Timer2's own dividers", UNO, 'D11', 'TCCR2A = 0x42; TCCR2B = 3; OCR2A = 99;', 200, 200],
  ])('%s', (_, board, pin, setup, highUs, lowUs) => {
    const chip = chipWith(board, `DDRB = 0x1f; ${setup} ${IDLE}`)
    expect(pulseOn(chip, pin, 100_000)).toEqual([highUs, lowUs])
  })

  test('skipped delay loops keep every cycle, and SBI, CBI and RJMP take two each', () => {
    const loop = 'PORTB |= 1; _delay_us(50); PORTB &= ~1; _delay_ms(20);'
    const chip = chipWith(TINY, `DDRB = 1; for (;;) { ${loop} }`)
    expect(pulseOn(chip, 'PB0', 100_000)).toEqual([50.25, 20_000.5])
  })

  test('a chip on a watch crystal sleeps through an hour and loses no interrupt', () => {
    const setup = 'DDRB = 1; TCCR0A = 2; TCCR0B = 3; OCR0A = 127; TIMSK = _BV(OCIE0A);'
    const board = { ...BOARDS.attiny45, clockHz: 32_768 }
    const chip = chipWith(board, setup + IDLE, 'ISR(TIMER0_COMPA_vect) { PINB = 1; }')
    let edges = 0
    wireOf(chip, 'PB0').onEdge(() => edges++)
    chip.runUntil(3600.1e6)
    expect(edges).toBe(3600 * 4)
  })

  test('power-down stops the timers, and the watchdog wakes the chip', () => {
    const setup =
      'DDRB = 3; OCR0B = 128; TCCR0A = 0x10; TCCR0B = 3; set_sleep_mode(SLEEP_MODE_PWR_DOWN);'
    const handler = 'ISR(WDT_vect) { WDTCR |= _BV(WDIE); PINB = 1; }'
    const chip = chipWith(TINY, `${setup} WDTCR = _BV(WDIE); ${IDLE}`, handler)
    chip.runUntil(1000)
    let timerEdges = 0
    wireOf(chip, 'PB1').onEdge(() => timerEdges++)
    expect(pulseOn(chip, 'PB0', 100_000)[0]).toBeCloseTo(16_000, -2)
    expect(timerEdges).toBe(0)
  })

  test('an output follows an input pulse train through the pin-change interrupt', () => {
    const handler = 'ISR(PCINT0_vect) { PORTB = PINB & 1 ? 0x10 : 0; }'
    const chip = chipWith(TINY, `DDRB = 0x10; PCMSK = 1; GIMSK = _BV(PCIE); ${IDLE}`, handler)
    const drive = (level: number): void => {
      wireOf(chip, 'PB0').tie(level, 0)
      chip.after(level ? 4000 : 550, () => drive(1 - level))
    }
    drive(1)
    const [highUs, lowUs] = pulseOn(chip, 'PB4', 50_000)
    expect([Math.round(highUs), Math.round(lowUs)]).toEqual([4000, 550])
  })
})

test('the ADC reads a divider, a pull-up skews it, and the EEPROM keeps both', () => {
  const read = `uint16_t read(void) { ADMUX = 2; ADCSRA = 0xc6; while (ADCSRA & 0x40); return ADC; }`
  const main = 'eeprom_write_word(0, read()); PORTB = 0x10; eeprom_write_word((void *)2, read());'
  const eeprom = new Uint8Array(512).fill(0xff)
  const chip = chipWith(TINY, main + IDLE, read, eeprom)
  wireOf(chip, 'PB4').tie(0.2, 35_000)
  chip.runUntil(30_000)
  expect([...new Uint16Array(eeprom.buffer, 0, 3)]).toEqual([205, 614, 0xffff])
})

test.each([
  ['hang', 'for (;;);', /neither slept nor changed a pin/],
  ['hang', 'sleep_mode();', /sleep with interrupts off/],
  ['hang', 'wdt_enable(WDTO_15MS); for (;;) PINB = 1;', /watchdog reset it/],
  ['crash', 'void (*volatile call)(void) = 0; call();', /back to its start/],
  ['crash', `TCCR0B = 1; TIMSK = _BV(TOIE0); ${IDLE}`, /interrupt without a handler/],
  ['crash', 'asm(".word 0x9c00");', /no instruction of this chip/],
  ['crash', 'asm("pop r0\\npop r0\\npop r0");', /more off the stack/],
  ['stack', 'volatile char big[560]; big[0] = 1; return big[0];', /stack overflowed/],
  ['stack', 'volatile char big[700]; big[0] = 1; return big[0];', /stack overflowed/],
  ['unsupported', 'USICR = 0x10;', /the USI/],
])('a %s is reported: %s', (kind, main, message) => {
  const chip = chipWith(TINY, main)
  chip.runUntil(5e6)
  expect(chip.fault).toEqual({ kind, message: expect.stringMatching(message) })
  expect(chip.nowUs).toBe(5e6)
})
