import { GCProfiler, getHeapStatistics } from 'node:v8'
import { UserError } from '@shared/base/errors'
import { readHex } from '../../electron/host/hex/read'
import { hexOfFlash } from '@shared/base/hex/write'
import { decodeText } from '@shared/base/text/decode'
import { formatTimeOfDay, MINUTES_PER_DAY } from '@shared/base/time/time-of-day'
import { withPhrases } from '@shared/clocks/word/phrases/fitting/fit'
import { readPhrases, writePhrases } from '@shared/clocks/word/phrases/phrase-file'
import { phraseTableOf } from '@shared/clocks/word/phrases/table'
import { wordClockSchema } from '@shared/clocks/word/schema'
import { checkDesign } from '@shared/design/check'
import { parseDesign, serializeDesign } from '@shared/design/file'
import { loadStarter } from '@shared/design/starters'
import { medianMs, report } from '../support/bench'
import { importText, unifontOf } from '../support/fonts'
import { OVERSIZED } from '../support/oversized'

/** Ten, and room for noise. Work that grew with the square would give 100. */
const IN_PROPORTION = { atMost: 15 }

const starter = await loadStarter('word-de')
const clock = wordClockSchema.parse(starter.display)
const german = phraseTableOf(clock)

const tableOf = (count: number) =>
  Array.from({ length: count }, (_, at) => ({
    time: formatTimeOfDay((at * MINUTES_PER_DAY) / count),
    words: german[at % german.length]!.words,
  }))

const CASES: [name: string, fileOf: (times: number) => string, read: (text: string) => unknown][] =
  [
    [
      'a design of 144 phrases',
      (times) => serializeDesign({ ...starter, display: withPhrases(clock, tableOf(144 * times)) }),
      (text) => checkDesign(parseDesign(text)),
    ],
    [
      'a table of 144 phrases',
      (times) => writePhrases(tableOf(144 * times)),
      (text) => withPhrases(clock, readPhrases(text).table),
    ],
    ['a font of 100 glyphs', (times) => unifontOf(100 * times), importText],
    [
      'a HEX of 24 KB',
      (times) => hexOfFlash(Uint8Array.from({ length: 24_576 * times }, (_, at) => at)),
      readHex,
    ],
  ]

/** All that the work takes from the heap, whether or not it is collected meanwhile. */
function allocatedBytes(work: () => unknown): number {
  const profiler = new GCProfiler()
  profiler.start()
  const before = getHeapStatistics().used_heap_size
  work()
  const grown = getHeapStatistics().used_heap_size - before
  return profiler
    .stop()
    .statistics.reduce(
      (sum, { beforeGC, afterGC }) =>
        sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      grown,
    )
}

for (const [name, fileOf, read] of CASES) {
  const [usual, tenfold] = [1, 10].map((times) => {
    const bytes = Buffer.from(fileOf(times))
    return () => read(decodeText(bytes))
  }) as [() => unknown, () => unknown]
  await medianMs(tenfold, 3)
  // Ten of the usual size take as long as one large, so that both meet the same noise.
  const usualMs = (await medianMs(() => Array.from({ length: 10 }, usual), 7)) / 10
  const time = (await medianMs(tenfold, 7)) / usualMs
  const memory = allocatedBytes(tenfold) / allocatedBytes(usual)
  report({ name: `ten times ${name}: time`, value: time, unit: '×', goal: IN_PROPORTION })
  report({ name: `ten times ${name}: memory`, value: memory, unit: '×', goal: IN_PROPORTION })
}

async function refuse(read: (file: string) => unknown, file: string): Promise<void> {
  try {
    await read(file)
  } catch (error) {
    if (error instanceof UserError) return
    throw error
  }
  throw new Error('A file past a limit was read.')
}

const refusalsMs: number[] = []
for (const [, read, file] of OVERSIZED) refusalsMs.push(await medianMs(() => refuse(read, file), 3))
report({
  name: `the slowest of ${refusalsMs.length} refusals past a limit`,
  value: Math.max(...refusalsMs),
  unit: 'ms',
  goal: { atMost: 300 },
})
