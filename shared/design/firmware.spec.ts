import { expect, it } from 'vitest'
import type { WordClockDesign } from '../clocks/word/schema'
import { findFirmwareProblems } from './firmware'
import { loadStarter } from './starters'

async function codesAfter(edit: (design: WordClockDesign) => unknown): Promise<string[]> {
  const design = structuredClone(await loadStarter('word-de')) as WordClockDesign
  edit(design)
  return findFirmwareProblems(design).map(({ code }) => code)
}

it('finds nothing in the starter, even with dithering', async () => {
  expect(await codesAfter(({ display }) => (display.dithering = true))).toEqual([])
})

it('says when a zone has no yearly rule', async () => {
  expect(await codesAfter((design) => (design.timezone = 'Africa/Casablanca'))).toEqual([
    'zone-rule',
  ])
})

it('says when dark LEDs alone exceed the limit', async () => {
  expect(await codesAfter(({ display }) => (display.currentLimitMa = 50))).toEqual([
    'current-limit',
  ])
})

it('says when the chain is too long to dither', async () => {
  const codes = await codesAfter(({ display }) => {
    display.dithering = true
    display.panel.ledsPerCell = 3
  })
  expect(codes).toEqual(['dithering-too-slow'])
})
