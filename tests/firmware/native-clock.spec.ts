/** Whole clocks on this computer, with its 32-bit int and the sanitizers. */
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ws2812Driver } from '@shared/clocks/word/leds/firmware-ws2812'
import { STYLES } from '@shared/clocks/movement/styles'
import { writeHeader } from '@shared/core/firmware/header'
import { displayOf } from '@shared/design/displays'
import { firmwareRecipe } from '@shared/design/firmware'
import { designSchema, type Design } from '@shared/design/schema'
import { STARTERS } from '@shared/design/starters'
import { buildEnvironment, starterOn } from '../support/build'
import { compileNatively, isPortable, NATIVE, runNatively } from '../support/native/program'
import { tableRows } from '../support/tables'
import { wordDe } from './word-clock-board'

const HAL = join(NATIVE, 'hal.c')
const SEED = 1

function nativeClock(design: Design): string {
  const { sources, header } = firmwareRecipe(design)
  return compileNatively({ sources: [...sources, HAL], header })
}

it('has no chip in any C file outside hal/avr', async () => {
  const movement = await starterOn('movement')
  const designs = [
    ...(await Promise.all(STARTERS.map(({ id }) => starterOn(id)))),
    await wordDe('uno', (design) => (design.display.dithering = true)),
    ...Object.keys(STYLES).map((style) =>
      designSchema.parse({ ...movement, display: { ...movement.display, style } }),
    ),
  ]
  const compiled = new Set<string>()
  for (const { sources: all, header } of designs.map((design) => firmwareRecipe(design))) {
    const sources = all.filter((source) => isPortable(source) && !compiled.has(source))
    if (sources.length > 0) compileNatively({ sources, header }, ['-fsyntax-only'])
    for (const source of sources) compiled.add(source)
  }
  const files = readdirSync(buildEnvironment.templatesFolder, { recursive: true, encoding: 'utf8' })
  const portable = files.filter((path) => path.endsWith('.c') && isPortable(path))
  expect([...compiled].sort()).toEqual(portable.sort())
})

/** The text as it is, or with a character changed, added or left out. */
function withTypos(texts: fc.Arbitrary<string>, characters: string, count: number): string[] {
  const typo = fc.tuple(texts, fc.nat(), fc.nat(1), fc.constantFrom('', ...characters))
  const changed = typo.map(([text, place, removed, added]) =>
    [...text].toSpliced(place % (text.length + 1), removed, added).join(''),
  )
  return fc.sample(fc.oneof(texts, changed, changed), { seed: SEED, numRuns: count })
}

const instants = fc
  .integer({ min: 0, max: (Date.UTC(2100, 0) - Date.UTC(2000, 0)) / 1000 - 1 })
  .map((seconds) => new Date(Date.UTC(2000, 0) + seconds * 1000).toISOString().slice(0, 19))

/** Date moves an impossible day into the next month, and then prints another text. */
const exists = (time: string): boolean => new Date(`${time}Z`).toJSON()?.slice(0, 19) === time

const BEFORE = '2026-06-15T10:20:30'

/** Sends each line to a clock that is set to BEFORE. `expected` gives its new time, if any. */
function expectTimes(
  program: string,
  lines: string[],
  expected: (line: string) => string | undefined,
  hasReply = true,
): void {
  const output = runNatively(
    program,
    lines.flatMap((line) => [`SET UTC=${BEFORE}`, line, 'GET UTC']),
  )
  const perLine = hasReply ? 3 : 2
  const seen = lines.map((line, at) => {
    const replies = output.slice(at * perLine + 1, (at + 1) * perLine)
    return [line, ...replies.map((reply) => reply.replace(/^ERR .*/, 'ERR'))].join(' ')
  })
  const wanted = lines.map((line) => {
    const reply = hasReply ? [expected(line) ? 'OK' : 'ERR'] : []
    return [line, ...reply, `UTC=${expected(line) ?? BEFORE}`].join(' ')
  })
  expect(seen).toEqual(wanted)
  expect(new Set(lines.map((line) => !expected(line))).size).toBe(2)
}

describe('the parsers', () => {
  it('take a time that exists, and nothing else', async () => {
    const program = nativeClock(await wordDe('uno', (design) => (design.timezone = 'UTC')))
    const dates = withTypos(instants, '0123456789-:TZx', 3000).map((text) => `SET UTC=${text}`)
    expectTimes(program, dates, (line) => {
      const time = /^SET UTC=(20\d\d-\d\d-\d\dT\d\d:\d\d:\d\d)Z?$/.exec(line)?.[1]
      return time && exists(time) ? time : undefined
    })

    const ofDay = instants.chain((time) => fc.constantFrom(time.slice(11), time.slice(11, 16)))
    const times = withTypos(ofDay, '0123456789:-x', 3000).map((text) => `SET TIME=${text}`)
    expectTimes(program, times, (line) => {
      const [, hour, minute, second = '00'] = /=(\d\d?):(\d\d)(?::(\d\d))?$/.exec(line) ?? []
      const time = `${BEFORE.slice(0, 11)}${hour?.padStart(2, '0')}:${minute}:${second}`
      return exists(time) ? time : undefined
    })
  })

  it('take a sound RMC sentence with a fix, and no other', async () => {
    const checksum = (body: string): string =>
      Buffer.from(body)
        .reduce((sum, byte) => sum ^ byte)
        .toString(16)
        .padStart(2, '0')
    const bodies = instants.map((time) => {
      const [year, month, day, ...clock] = time.slice(2).split(/\D/)
      return `GNRMC,${clock.join('')}.00,A,4807.038,N,01131.000,E,0.1,,${day}${month}${year},,,A`
    })
    const sentenceOf = (body: string): string => `$${body}*${checksum(body).toUpperCase()}`
    const sentences = [
      ...withTypos(bodies, '0123456789,.AVP', 3000).map(sentenceOf),
      ...withTypos(bodies.map(sentenceOf), '0123456789,', 1000).filter((line) => line[0] === '$'),
    ]
    const RMC =
      /^\$(G[^,]RMC,(\d\d)(\d\d)(\d\d)(?:\.[^,]*)?,A(?:,[^,]*){6},(\d\d)(\d\d)(\d\d)(?:,.*)?)\*(..)/
    const expected = (line: string) => {
      const [, body, hour, minute, second, day, month, year, sum] = RMC.exec(line) ?? []
      const time = `20${year}-${month}-${day}T${hour}:${minute}:${second}`
      const isSound = body && sum!.toLowerCase() === checksum(body)
      return isSound && exists(time) && time >= '2025' ? time : undefined
    }
    expectTimes(nativeClock(await starterOn('mondrian', 'uno')), sentences, expected, false)
  })

  it('read UTF-8, and come through noise', async () => {
    const design = await starterOn('scd5583', 'uno')
    const program = nativeClock(design)
    const inFont = new Set(tableRows(design, 'CODE_POINTS').flat())
    expect(Math.max(...inFont)).toBeGreaterThan(0x7f)
    const codes = [...Array(0x3000).keys(), 0xfffd, 0x1f550].filter((code) => code > 0x20)
    const messages = codes.map((code) => `SET MESSAGE=${String.fromCodePoint(code)}`)
    expect(runNatively(program, messages)).toEqual(
      codes.map((code) => (inFont.has(code) ? 'OK' : 'ERR not in the font')),
    )

    const piece = fc.oneof(
      fc.uint8Array({ maxLength: 300, size: 'max' }),
      fc.constantFrom('SET ', 'GET ', 'SET MESSAGE=', 'SET UTC=', 'A'.repeat(90), '=', '$'),
    )
    const noise = fc.array(piece).map((all) => Buffer.concat(all.map((each) => Buffer.from(each))))
    const lines = fc.sample(noise, { seed: SEED, numRuns: 2000 }).flatMap((line) => [line, 'WHO'])
    const replies = runNatively(program, lines)
    expect(
      replies.filter((reply) => reply === 'CLOCKWRIGHT text-clock').length,
    ).toBeGreaterThanOrEqual(2000)
    expect(replies.filter((reply) => !/^(OK$|ERR |CLOCKWRIGHT )/.test(reply))).toEqual([])
  })
})

it("draws every phrase on another driver, with none of the WS2812's files or macros", async () => {
  const design = await wordDe('uno', (design) => (design.display.fadeMs = 0))
  const { words, phrases } = design.display
  const ws2812 = ws2812Driver(design, words)
  const comments = ws2812.sections().map(({ comment }) => comment)
  const sections = displayOf(design).firmware(design).sections()
  const program = compileNatively({
    sources: [
      ...firmwareRecipe(design).sources.filter((source) => !ws2812.sources.includes(source)),
      ...[HAL, join(NATIVE, 'printing-driver.c')],
    ],
    header: writeHeader([
      ...sections.filter(({ comment }) => !comments.includes(comment)),
      { comment: 'Driver', defines: { LED_COUNT: 64 } },
    ]),
  })
  const output = runNatively(
    program,
    phrases.map(({ time }) => `SET TIME=${time}`),
  )
  const shown = output.filter((line, at) => output[at - 1] === 'OK')
  const wanted = phrases.map((phrase) => {
    const cells = words.flatMap(({ id, cells }) => (phrase.words.includes(id) ? cells : []))
    return ['LIT', ...new Set(cells.sort((a, b) => a - b))].join(' ')
  })
  expect(shown).toEqual(wanted)
})
