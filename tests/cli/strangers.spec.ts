import { DOMParser } from '@xmldom/xmldom'
import Papa from 'papaparse'
import { describe, expect, it } from 'vitest'
import { toFailure, UserError } from '@shared/base/errors'
import { estimateCurrentMa } from '@shared/base/frame'
import { isError } from '@shared/base/problems'
import { wholeDay } from '@shared/clocks/word/lit-words'
import { isWordClock } from '@shared/clocks/word/schema'
import { checkDesign } from '@shared/design/check'
import { displayOf } from '@shared/design/displays'
import { firmwareRecipe } from '@shared/design/firmware'
import type { Design } from '@shared/design/schema'
import { loadStarter, STARTERS } from '@shared/design/starters'
import type { Exported } from '@shared/tasks/exchange/format'
import { EXPORTERS } from '@shared/tasks/exchange/list'
import { createHost } from '../../electron/host/host'
import { buildDesign } from '../support/build'
import { HOSTILE_TEXTS, oddDesigns, withTextEverywhere } from '../support/odd-designs'

// For a deeper search: ODD_DESIGNS=200 ODD_SEED=7 npx vitest run strangers
const DESIGNS_PER_STARTER = Number(process.env.ODD_DESIGNS ?? 12)
const SEED = Number(process.env.ODD_SEED ?? 1)

const host = createHost()
const isSlow = ({ kind }: { kind: string }): boolean => /^(plate|baffle)-/.test(kind)
const [SLOW, QUICK] = [EXPORTERS.filter(isSlow), EXPORTERS.filter((format) => !isSlow(format))]

/** Undefined for a refusal. Any other error is one that would print a stack trace. */
async function unlessRefused<Result>(work: () => Result): Promise<Awaited<Result> | undefined> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

const write = (design: Design, kind: string): Promise<Exported> =>
  EXPORTERS.find((format) => format.kind === kind)!.write(design, {}, host)

const exported = (design: Design, kind: string): Promise<Exported | undefined> =>
  unlessRefused(() => write(design, kind))

/** For an export that must succeed. */
async function textOf(kind: string, design: Design): Promise<string> {
  const file = await write(design, kind)
  expect(file).toEqual(expect.stringMatching(/\S/))
  return file as string
}

const builds = (design: Design): boolean => !checkDesign(design).some(isError)

function show(design: Design): string {
  const display = displayOf(design)
  const moment = { utcMs: Date.UTC(2026, 8, 23, 22, 38), roomLux: 50 }
  if (isWordClock(design)) wholeDay(design.display)
  const currentMa = estimateCurrentMa(display.emitters(design), display.frame(design, moment))
  return [display.reading(design, moment), display.drawText(design, moment), currentMa].join('\n')
}

/** What the compiler is left with: a backslash or its trigraph joins lines before all else. */
const codeOf = (source: string): string =>
  source
    .replace(/(\\|\?\?\/)[ \t]*\r?\n/g, '')
    .replace(/"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)+'|\/\/[^\r\n]*|\/\*[^]*?\*\//g, '')

const macrosOf = (source: string) => codeOf(source).match(/^#\w+ ?\w*/gm)
const withoutComments = (makefile: string): string => makefile.replace(/^#(\\\n|[^\r\n])*/gm, '')

function expectInertSvg(svg: string): void {
  const onError = (level: string, message: string) => expect.fail(`${level}: ${message}`)
  const elements = new DOMParser({ onError })
    .parseFromString(svg, 'image/svg+xml')
    .getElementsByTagName('*')
  const markup = [...elements].flatMap(({ tagName, attributes }) => [
    tagName,
    ...[...attributes].map(({ name }) => name),
  ])
  expect(markup.filter((name) => /PWN|script|href|^on/.test(name))).toEqual([])
}

describe.each(STARTERS)("a stranger's $id", ({ id }) => {
  it('is checked, shown and exported, or refused in words', async () => {
    const designs = oddDesigns(await loadStarter(id), DESIGNS_PER_STARTER, SEED)
    expect(designs.flatMap(({ changes }) => changes)).not.toEqual([])
    for (const [index, { design, changes }] of designs.entries()) {
      const slow = index % 3 === 0 ? [SLOW[(index / 3 + id.length) % SLOW.length]!] : []
      const use = async () => {
        const problems = JSON.stringify(checkDesign(design))
        expect(problems + show(design)).not.toMatch(/NaN|undefined|Infinity|native code/)
        for (const { kind } of [...QUICK, ...slow]) {
          const file = await exported(design, kind)
          if (typeof file === 'string') expect(file).not.toMatch(/\b(NaN|undefined|Infinity)\b/)
        }
      }
      const failure = await use().catch((error: Error) => error.stack?.slice(0, 900))
      expect.soft(failure, changes.join('\n')).toBeUndefined()
    }
  })

  it('compiles without a warning, unless it is too large', async () => {
    const sound = oddDesigns(await loadStarter(id), DESIGNS_PER_STARTER, SEED)
      .filter(({ design }) => builds(design))
      .sort((a, b) => b.changes.length - a.changes.length)
    expect(sound).not.toEqual([])
    for (const { design, changes } of sound.slice(0, DESIGNS_PER_STARTER / 12)) {
      const said = await buildDesign(design).then(({ log }) => log, toFailure)
      const isClean =
        typeof said === 'string' ? !/warning:/.test(said) : said.code === 'does-not-fit'
      expect.soft(isClean, [...changes, JSON.stringify(said)].join('\n')).toBe(true)
    }
  })

  it('keeps its text out of the code, the flags and the paths', async () => {
    const start = await loadStarter(id)
    const plain = await host.call('firmware.sources', { design: start })
    // Every text goes in the name, and they take turns in the other fields.
    const own = STARTERS.findIndex((starter) => starter.id === id) % HOSTILE_TEXTS.length
    const name = [...HOSTILE_TEXTS.slice(own + 1), ...HOSTILE_TEXTS.slice(0, own + 1)].join('')
    for (const text of [HOSTILE_TEXTS[own]!, HOSTILE_TEXTS.at(-1 - own)!]) {
      const design = { ...withTextEverywhere(start, text, builds), name }
      const { files } = await host.call('firmware.sources', { design })
      expect(Object.keys(files)).toEqual(Object.keys(plain.files))
      expect(firmwareRecipe(design).flags).toEqual(firmwareRecipe(start).flags)
      expect(withoutComments(files.Makefile!)).toBe(withoutComments(plain.files.Makefile!))
      expect(codeOf(files['design.h']!)).not.toContain('PWN')
      expect(macrosOf(files['design.h']!)).toEqual(macrosOf(plain.files['design.h']!))

      const anywhere = { ...withTextEverywhere(start, text, () => true), name }
      if (displayOf(start).font) {
        // A font's name becomes the name of its table, without its punctuation.
        const code = codeOf(await textOf('font-c', anywhere))
        expect(code).not.toMatch(/^PWN$|[^\w\s]PWN|PWN[^\w\s[]/m)
      } else await expect(write(anywhere, 'font-c')).rejects.toThrow(/draws with no font/)
      if (isWordClock(start)) {
        const cells = Papa.parse<string[]>(await textOf('phrases', anywhere)).data.flat()
        expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([])
      } else await expect(write(anywhere, 'phrases')).rejects.toThrow(/word clock/)
      expectInertSvg(await textOf('wiring-svg', design))
      if (id !== 'word-de') continue
      expectInertSvg(await textOf('plate-svg', { ...start, name }))
      expect(await textOf('plate-dxf', { ...start, name })).toBe(await textOf('plate-dxf', start))
    }
  })
})
