import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { withGlyphs, withoutGlyph } from '@shared/core/fonts/glyphs'
import { displayOf } from '@shared/design/displays'
import { buildDesign } from '../support/build'
import { readFace, rtcTime, startTextClock } from '../support/text-clock'
import { textStarter } from '../support/text-designs'

const TIME = '2027-01-15T13:25:07'

test.each([
  ['scd5583', '13:25:07'],
  ['alnum-ht16k33', '13.25'],
  ['alnum-max7221', '13.25.07'],
  ['max6955', '13.25.07'],
  ['hdsp2534', '13:25:07'],
  ['double-bubble', '13 25 07'],
  ['bubble', '13.25'],
  ['vfd-iv17', '1325'],
])('%s shows %s soon after power-up, and blinks dashes without a time', async (kind, text) => {
  const { clock, read, watch } = await startTextClock(textStarter(kind), TIME)
  expect(read()).toBe(text)
  clock.rtc.loseTime()
  clock.run(200)
  const blank = text.replaceAll('.', '').replace(/./g, ' ')
  expect(new Set(watch(1500))).toEqual(new Set([text.replace(/\d/g, '-'), blank]))
  expect(clock.fault).toBeUndefined()
})

test.each(['double-bubble', 'scd5583'])('%s draws a dash that its font lacks', async (kind) => {
  const design = textStarter(kind, { time: { format: '%H-%M-%S', blinks: false } })
  const { font } = design.display
  const dash = font!.kind === 'dots' ? ['.....', '.....', '#####', '.....', '.....'] : 'g'
  const drawn = {
    ...design,
    display: { ...design.display, font: withGlyphs(font!, { '-': dash }) },
  }
  design.display.font = withoutGlyph(font!, '-')
  const { clock } = await startTextClock(design, TIME)
  const frame = clock.look()
  expect(readFace(drawn, frame)).toBe('13-25-07')
  const wanted = displayOf(design).frame(design, { utcMs: clock.utcMs, roomLux: 50 })
  expect(Array.from(wanted, Boolean)).toEqual(Array.from(frame, Boolean))
})

describe('the buttons', () => {
  const design = textStarter('alnum-max7221')
  design.pins.dateButton = 'D10'

  test('set the time and the date of a clock that has lost both', async () => {
    const { clock, press, read } = await startTextClock(design)
    press('hourButton')
    press('minuteButton', 1000)
    expect(read()).toBe('13.04.00')
    press('dateButton')
    expect(read()).toBe('--.--.--')
    press('dateButton', 2200)
    const fields = [0, 1, 2].map(() => {
      press('minuteButton')
      const text = read()
      press('hourButton')
      return text
    })
    expect(fields).toEqual([' 2026 ', ' -02- ', ' --02 '])
    expect(rtcTime(clock)).toBe('2026-02-02T13:04')
  })

  test('show the date for four seconds', async () => {
    const { clock, press, read } = await startTextClock(design, TIME)
    press('dateButton')
    clock.run(3500)
    expect(read()).toBe('15.01.27')
    clock.run(500)
    expect(read()).toBe('13.25.11')
  })
})

describe('the message', () => {
  const design = textStarter('scd5583', { message: { text: 'OWN', everyMinutes: 1 } })

  test('comes by UART in its own case, and scrolls through at once', async () => {
    const { send, watch } = await startTextClock(design, TIME)
    expect(send('set message=Tür: SUNSET at 8\r\n')).toBe('OK')
    const padded = '       Tür: SUNSET at 8       '
    const steps = Array.from({ length: 23 }, (_, at) => padded.slice(at, at + 8))
    expect(watch(6200).slice(0, 24)).toEqual([...steps, '13:25:13'])
  })

  test.each(['GET UP', 'FORGET', 'GET UTC', 'SET IT', 'set a=b'])('may be %s', async (text) => {
    const { clock, send, read } = await startTextClock(design, TIME)
    expect(send(`SET MESSAGE=${text}\n`)).toBe('OK')
    clock.run(100)
    expect(read().trim()).toBe(text)
  })

  test('that was never finished is forgotten after five seconds', async () => {
    const { clock, send } = await startTextClock(design, TIME)
    clock.sendSerial('SET MESSAGE=HALF')
    clock.run(5200)
    expect(send('GET UTC\n')).toBe('UTC=2027-01-15T13:25:12')
  })

  test('outlasts a power cut, until it is cleared or the design changes', async () => {
    const { clock, send, read, setTime } = await startTextClock(design, TIME)
    function readAtItsTurn(): string {
      setTime('2027-01-15T14:00:31')
      clock.powerOn()
      clock.run(200)
      return read()
    }
    expect(readAtItsTurn()).toBe('  OWN   ')
    expect(clock.eeprom.every((byte) => byte === 0xff)).toBe(true)
    send('SET MESSAGE=HELLO\n')
    expect(readAtItsTurn()).toBe(' HELLO  ')

    const other = textStarter('scd5583', { message: { text: 'NEW', everyMinutes: 1 } })
    const program = { ...(await buildDesign(other)), eeprom: clock.eeprom }
    expect((await startTextClock(other, '2027-01-15T14:00:31', program)).read()).toBe('  NEW   ')

    clock.eeprom[36] = 0xfe
    expect(readAtItsTurn()).toBe('   HE   ')
    expect(send('SET MESSAGE=\n')).toBe('OK')
    expect(readAtItsTurn()).toBe('14:00:31')
  })

  test('is refused when it cannot be shown, and leaves the EEPROM alone', async () => {
    const { clock, send } = await startTextClock(design, TIME)
    expect(send(`SET MESSAGE=${'x'.repeat(81)}\n`)).toBe('ERR too long')
    expect(send(`SET MESSAGE=${'x'.repeat(600)}\n`)).toBe('ERR too long')
    expect(send('SET MESSAGE=時\n')).toBe('ERR not in the font')
    expect(send('SET MESSAGE=😀\n')).toBe('ERR not in the font')
    expect(send(Buffer.from('SET MESSAGE=T\xfcr\xc3\n', 'latin1'))).toBe('ERR not in the font')
    expect(clock.eeprom.every((byte) => byte === 0xff)).toBe(true)
    expect(send(`SET MESSAGE=${'ü'.repeat(80)}\n`)).toBe('OK')
  })

  test('that was never finished does not swallow the next command', async () => {
    const { clock, send } = await startTextClock(design, TIME)
    const noise = fc.uint8Array({ maxLength: 300, size: 'max' })
    for (const bytes of fc.sample(noise, { seed: 1, numRuns: 12 })) {
      clock.setTime(Date.parse(`${TIME}Z`))
      const unended = bytes.filter((byte) => byte !== 10 && byte !== 13)
      const line = Buffer.concat([
        Buffer.from('SET MESSAGE='),
        unended,
        Buffer.from('SET TIME=08:15\n'),
      ])
      expect(send(line)).toBe('OK')
      expect(rtcTime(clock)).toBe('2027-01-15T08:15')
    }
  })

  test('and the names stay text in the C, whatever they hold', async () => {
    const hostile = textStarter('scd5583', { message: { text: '*/"\\\n??/\\', everyMinutes: 1 } })
    hostile.name = hostile.display.font!.name = '*/ "\n#error \\'
    hostile.display.time.format = '%a\\'
    hostile.display.names.shortDays[4] = '"*/\n\\'
    const { read, setTime, clock } = await startTextClock(hostile, TIME)
    expect(read()).toBe(' "*/ \\\\ ')
    setTime('2027-01-15T13:26:31')
    clock.run(850)
    expect(read()).toBe('*/"\\ ??/')
  })
})

describe('brightness', () => {
  async function levelsOf(kind: string, percents: number[]): Promise<number[]> {
    const design = textStarter(kind)
    design.dimming.curve = percents.map((percent, at) => ({ lux: at + 1, percent }))
    design.dimming.schedule = percents.map((_, at) => ({ time: `0${at}:00`, lux: at + 1 }))
    const { clock, setTime } = await startTextClock(design, TIME)
    const levels = percents.map((_, at) => {
      setTime(`2027-01-15T0${at}:00:00`)
      clock.run(100)
      return Math.round(100 * Math.max(...clock.look()))
    })
    expect(clock.fault).toBeUndefined()
    return levels
  }

  test('the SCD5583 goes through its seven levels and power-down, and back to full', async () => {
    const levels = await levelsOf('scd5583', [100, 53, 40, 27, 20, 13, 0.1, 0, 100])
    expect(levels).toEqual([100, 53, 40, 27, 20, 13, 7, 0, 100])
  })

  test('the SCD5583 gives up full brightness for more than 128 dots', async () => {
    const design = textStarter('scd5583')
    design.dimming.curve = [{ lux: 1, percent: 100 }]
    design.display.font!.glyphs['#'] = Array(5).fill('#####')
    const { clock, send } = await startTextClock(design, TIME)
    const levels = ['#####', '######', '#'].map((text) => {
      send(`SET MESSAGE=${text}\n`)
      clock.run(100)
      return Math.round(100 * Math.max(...clock.look()))
    })
    expect(levels).toEqual([100, 53, 100])
    expect(clock.fault).toBeUndefined()
  })

  test('the two MAX7221 share the time evenly while the text changes', async () => {
    const { clock, send } = await startTextClock(textStarter('alnum-max7221'), TIME)
    send(`SET MESSAGE=${'8'.repeat(40)}\n`)
    clock.run(2000)
    clock.readLight()
    clock.run(2000)
    clock.readLight()
    clock.run(2000)
    // The middle bar's left half is on one chip, and its right half on the other.
    const [g1, g2] = clock.readLight().subarray(6, 8)
    expect(g1! / g2!).toBeCloseTo(1, 2)
    expect(clock.fault).toBeUndefined()
  })
})

describe('the VFD', () => {
  const design = textStarter('vfd-iv17')
  const TCCR1B = 0x81

  test.each([0.001, 100])('lights each tube 125 times a second at %d percent', async (percent) => {
    const dimmed = { ...design, dimming: { ...design.dimming, curve: [{ lux: 1, percent }] } }
    const { clock } = await startTextClock(dimmed, TIME)
    // A reading covers the two stretches before it.
    clock.readLight()
    clock.readLight()
    // Segment b of the 1, in samples of 0.5 ms.
    const isLit = Array.from({ length: 2000 }, () => (clock.run(0.5), clock.readLight()[2]! > 0))
    expect(isLit.filter((lit, at) => lit && !isLit.at(at - 1))).toHaveLength(125)
  })

  test('goes dark if its scan stalls with a tube on', async () => {
    const { clock, read } = await startTextClock(design, TIME)
    expect(read()).toBe('1325')
    function isLit(): boolean {
      clock.readLight()
      clock.readLight()
      clock.run(0.1)
      return clock.readLight().some(Boolean)
    }
    while (isLit()) continue
    while (!isLit()) continue
    // As a glitch might.
    clock['powered']!.chip.cpu.writeData(TCCR1B, 0)
    clock.run(10)
    expect(isLit()).toBe(true)
    clock.run(10)
    expect(isLit()).toBe(false)
    clock.run(100)
    expect(clock.fault?.message).toMatch(/watchdog reset it/)
    expect(Math.max(...clock.look())).toBe(0)
  })
})

test('the plain HDSP clock takes the time, and keeps its TX pin quiet', async () => {
  const { send, read } = await startTextClock(textStarter('hdsp2534', { variant: 'hdsp-clock' }))
  expect(send(`SET UTC=${TIME}\n`)).toBe('')
  expect(read()).toBe('13:25:08')
})

describe('the numitron', () => {
  const design = textStarter('numitron')
  const spelled = (text: string): string[] => [...text].flatMap((character) => [character, ' '])

  test('spells the time at power-up and at each press, with a blank between digits', async () => {
    const { clock, watch } = await startTextClock(design, '2027-01-15T11:55:00')
    expect(watch(8000)).toEqual(spelled('11-55'))
    clock.press('showButton')
    expect(watch(8000)).toEqual(spelled('11-55'))
  })

  test('spells dashes again and again without a time, and the time as soon as it has one', async () => {
    const { send, watch } = await startTextClock(design)
    expect(watch(8600)).toEqual(spelled('----------'))
    send('SET TIME=08:15\n')
    expect(watch(4000).join('').trim()).toBe('0 8 - 1 5')
  })

  test('sets the time digit by digit, and offers no impossible one', async () => {
    const { clock, press, read } = await startTextClock(design, '2027-01-15T19:48:00')
    function offered(presses: number): string {
      press('setButton')
      return read() + Array.from({ length: presses }, () => (press('showButton'), read())).join('')
    }
    expect([4, 5, 7, 3].map(offered)).toEqual(['12012', '301230', '45012345', '8901'])
    expect(rtcTime(clock)).toBe('2027-01-15T19:48')
    press('setButton')
    expect(rtcTime(clock)).toBe('2027-01-15T20:51')
  })

  test('does not step the digit by a Show that is left over from both buttons', async () => {
    const { clock, press, read } = await startTextClock(design, '2027-01-15T19:48:00')
    press('setButton')
    press('setButton')
    clock.setInput('showButton', 1)
    press('setButton', 300)
    clock.run(1200)
    clock.setInput('showButton', 0)
    clock.run(120)
    expect(read()).toBe('9')
  })

  test('sets the date after a long press, and gives up after half a minute', async () => {
    const { clock, press } = await startTextClock(design, '2027-01-31T19:48:00')
    press('setButton', 2200)
    for (const steps of [0, 1, 0, 1, 0, 0]) {
      if (steps) press('showButton')
      press('setButton')
    }
    expect(rtcTime(clock)).toBe('2028-02-29T19:48')
    press('setButton')
    press('showButton')
    clock.run(31_000)
    for (let digit = 0; digit < 5; digit++) press('setButton')
    expect(rtcTime(clock)).toBe('2028-02-29T19:48')
  })
})
