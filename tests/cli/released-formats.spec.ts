import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { isError } from '@shared/base/problems'
import { checkDesign } from '@shared/design/check'
import { parseDesign, serializeDesign } from '@shared/design/file'
import { STARTERS } from '@shared/design/starters'
import { buildDesign } from '../support/build'

/** These stand for what people have saved. Add to them, but never edit one. */
const FOLDER = join(import.meta.dirname, '../fixtures/format-1')
const FILES = readdirSync(FOLDER)

it('keeps a file of every starter', () => {
  expect(FILES).toEqual(expect.arrayContaining(STARTERS.map(({ id }) => `${id}.clock.json`)))
})

it.each(FILES)('opens %s whole, and builds it without a warning', async (name) => {
  const text = readFileSync(join(FOLDER, name), 'utf8')
  const design = parseDesign(text)
  expect(JSON.parse(serializeDesign(design))).toMatchObject(JSON.parse(text))
  expect(checkDesign(design).filter(isError)).toEqual([])
  expect((await buildDesign(design)).log).not.toMatch(/warning/i)
})
