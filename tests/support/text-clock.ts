import type { Frame } from '@shared/base/frame'
import { fontOf } from '@shared/clocks/text/light'
import type { TextDesign } from '@shared/clocks/text/schema'
import type { EmulatedClock } from '@shared/core/emulator/clock'
import type { Program } from '@shared/core/emulator/program'
import { SEGMENT_NAMES, type Font } from '@shared/core/fonts/schema'
import { panelOf } from '@shared/design/text-display'
import { emulateClock } from '@shared/tasks/emulate'
import { buildDesign } from './build'
import type { AnyTextDesign } from './text-designs'

/** Of two that look alike, the earlier is read. */
const PREFERRED = ' 0123456789-:ABCDEFGHIJKLMNOPQRSTUVWXYZ'

function readCharacter(font: Font, light: Frame): string {
  const known = [...PREFERRED, ...Object.keys(font.glyphs)]
  if (font.kind === 'dots') {
    const dots = Array.from(light, (share) => (share > 0 ? '#' : '.')).join('')
    return known.find((each) => font.glyphs[each]?.join('') === dots) ?? '�'
  }
  const lit = SEGMENT_NAMES[font.segments].filter((name, at) => name !== 'dp' && light[at]! > 0)
  const sorted = (glyph?: string) => glyph?.split(' ').sort().join(' ')
  const character = known.find((each) => sorted(font.glyphs[each]) === sorted(lit.join(' ')))
  return (character ?? '�') + (light.at(-1)! > 0 ? '.' : '')
}

/** What a person would read on the face. */
export function readFace(design: TextDesign, frame: Frame): string {
  const panel = panelOf(design)
  const each = frame.length / panel.characters
  return Array.from({ length: panel.characters }, (_, at) =>
    readCharacter(fontOf(panel, design.display), frame.subarray(at * each, (at + 1) * each)),
  ).join('')
}

/** The design's firmware, just started at that UTC time, or with an RTC that was never set. */
export async function startTextClock(design: AnyTextDesign, time?: string, program?: Program) {
  const clock = await emulateClock(design, program ?? (await buildDesign(design)))
  let heard = ''
  clock.onSerial = (byte) => (heard += String.fromCharCode(byte))
  const setTime = (to: string): void => clock.setTime(Date.parse(`${to}Z`))
  if (time) setTime(time)
  clock.run(200)
  const read = (): string => readFace(design, clock.look())
  return {
    clock,
    setTime,
    read,
    /** Each different reading over that time, without the blurs between two. */
    watch(durationMs: number): string[] {
      const seen: string[] = []
      for (let passedMs = 0; passedMs < durationMs; passedMs += 20) {
        clock.readLight()
        clock.run(10)
        clock.readLight()
        clock.run(10)
        seen.push(readFace(design, clock.readLight()))
      }
      const lasting = seen.filter((text, at) => text === seen[at + 1] && text === seen[at + 2])
      return lasting.filter((text, at) => text !== lasting[at - 1])
    },
    press(button: string, durationMs?: number): void {
      clock.press(button, durationMs)
      clock.run(120)
    },
    /** Gives the reply. */
    send(data: string | Uint8Array): string {
      heard = ''
      clock.sendSerial(data)
      for (let waitedMs = 0; !heard.endsWith('\n') && waitedMs < 1500; waitedMs += 5) clock.run(5)
      return heard.trim()
    },
  }
}

export const rtcTime = (clock: EmulatedClock): string | undefined =>
  clock.rtc.utcMs === undefined ? undefined : new Date(clock.rtc.utcMs).toISOString().slice(0, 16)

/** The proof, with only every so many of its minutes. Gives the first thing that is wrong. */
export async function proveSample(design: AnyTextDesign, program: Program, every = 97) {
  const clock = await emulateClock(design, program)
  const { prepare, groups } = clock.emulation.proof(clock, design, Date.UTC(2031, 0, 15))
  prepare()
  const [minutes, ...others] = groups.map(({ cases }) => cases)
  for (const { label, check } of [
    ...minutes!.filter((_, at) => at % every === 0),
    ...others.flat(),
  ]) {
    const cause = check()?.cause
    if (clock.fault ?? cause) return `${label}: ${clock.fault?.message ?? cause}`
  }
  return undefined
}
