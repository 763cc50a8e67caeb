import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { UserError } from '../base/errors'
import { parseDesign, serializeDesign } from './file'
import { loadStarter, STARTERS } from './starters'

const design = await loadStarter('word-de')
const text = serializeDesign(design)
const lineOf = (part, source = text) => source.split('\n').findIndex((l) => l.includes(part)) + 1

describe('a design file', () => {
  it.each(STARTERS)('keeps all of $id', async ({ id }) => {
    const starter = await loadStarter(id)
    expect(JSON.parse(serializeDesign(starter))).toEqual(starter)
    expect(parseDesign(serializeDesign(starter))).toEqual(starter)
  })

  it.each(STARTERS)('of $id is the same whatever order its fields came in', async ({ id }) => {
    const starter = await loadStarter(id)
    const reversed = JSON.parse(JSON.stringify(starter), (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    )
    expect(serializeDesign(reversed)).toBe(serializeDesign(starter))
  })

  it('changes in one line when one letter does', () => {
    const changed = structuredClone(design)
    changed.display.rows[1][3] = 'X'
    const before = text.split('\n')
    const after = serializeDesign(changed).split('\n')
    expect(after.filter((line, index) => line !== before[index])).toHaveLength(1)
  })

  it('does not count brackets in a name as nesting', () => {
    const name = `"${'[{'.repeat(90)}\\`
    expect(parseDesign(serializeDesign({ ...design, name })).name).toBe(name)
    const $schema = '['.repeat(5000)
    expect(parseDesign(serializeDesign({ ...design, $schema })).$schema).toBe($schema)
  })
})

describe('a refusal', () => {
  it.each([
    ['"attiny85"', '"attiny13"', 'the field "board" is wrong'],
    ['"Europe/Berlin"', '"Europe/Atlantis"', 'the field "timezone" is wrong: expected an IANA'],
    ['"fadeMs": 400', '"fadeMs": "slow"', 'the field "display.fadeMs" is wrong'],
    ['"fadeMs"', '"glitter": 1, "fadeMs"', 'a design has no field "display.glitter"'],
    ['"V", "O", "R", ', '"V", "O", ', 'the field "display.rows[1]" is wrong: expected 8 cells'],
    [
      '[8, 9, 10]',
      '[8, 9, 64]',
      'the field "display.words[3].cells" is wrong: there is no cell 64',
    ],
    ['"attiny85"', 'attiny85', 'the JSON is damaged near attiny85'],
  ])('of %s changed to %s names the line and the cause', (good, bad, cause) => {
    expect(() => parseDesign(text.replace(good, bad))).toThrow(`Line ${lineOf(good)}: ${cause}`)
  })

  it.each([
    ['an empty file', ' \n', 'The file is empty.'],
    ['a HEX file', ':00000001FF\n', 'Line 1: this is not a Clockwright design'],
    ['other JSON', '{"name": "left-pad"}', 'it has no "format" field'],
    ['a bare null', 'null', 'it has no "format" field'],
    ['a newer format', '{"format": 99, "hologram": true}', '"format" is 99, so a newer'],
    ['a missing field', JSON.stringify({ ...design, board: undefined }), '"board" is missing'],
    ['half a file', text.slice(0, text.indexOf('"display"')), 'the file ends too early'],
    ['deep nesting', `{"format": ${'['.repeat(100_000)}`, 'nested more than 32 deep'],
  ])('of %s says what it is', (_, bad, cause) => {
    expect(() => parseDesign(bad)).toThrow(cause)
  })

  it('is all that damage anywhere can cause', () => {
    const damage = fc.tuple(fc.nat(text.length), fc.nat(12), fc.string({ maxLength: 3 }))
    fc.assert(
      fc.property(damage, ([at, length, insert]) => {
        let opened
        try {
          opened = parseDesign(text.slice(0, at) + insert + text.slice(at + length))
        } catch (error) {
          expect(error).toBeInstanceOf(UserError)
          expect(error.message).toMatch(/^Line \d+|"format"/)
          return
        }
        expect(parseDesign(serializeDesign(opened))).toEqual(opened)
      }),
      { seed: 1, numRuns: 400 },
    )
  })
})
