import { readdirSync, readFileSync } from 'node:fs'
import { sep } from 'node:path'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { checkDesign } from '../../design/check'
import { displayOf, pinRolesOf } from '../../design/displays'
import { firmwareRecipe } from '../../design/firmware'
import { designSchema } from '../../design/schema'
import { loadStarter, withBoard } from '../../design/starters'
import { pinDefines, pinOfRole } from '../../core/firmware/pins'
import { emulateClock } from '../../tasks/emulate'
import type { TimekeepingOption } from './option'
import { OPTIONS, serialCautions } from './options'

/** `rjmp .-2` */
const IDLE_PROGRAM = { flash: Uint8Array.of(0xff, 0xcf) }
const NOW_MS = Date.UTC(2031, 0, 15)

const wire = vi.fn()
const timeSource = { messageMs: 10, unplug: vi.fn(), sendTime: vi.fn() }

/** An option that no other file knows. A design has it when its name says so. */
const radio: TimekeepingOption = {
  title: 'Radio',
  fields: {},
  control: { field: 'radio', label: 'Radio time', hint: '' },
  isOffered: () => true,
  problems: ({ name }) =>
    name === 'Radio'
      ? [{ severity: 'warning', code: 'radio', message: '', fix: '', tab: 'hardware' }]
      : [],
  isFitted: ({ name }) => name === 'Radio',
  pinRoles: () => [{ id: 'radio', title: 'Radio signal', needs: 'input' }],
  firmware: (design) => ({
    sources: ['lib/options/radio.c'],
    hooks: { tick: 'radio_tick' },
    sections: [{ comment: 'Radio', defines: pinDefines('RADIO', pinOfRole(design, 'radio')) }],
  }),
  components: () => [{ title: 'Receiver', terminals: [{ label: 'OUT', role: 'radio' }] }],
  serialCaution: 'Unplug the radio.',
  emulation: async () => ({
    wire,
    timeSource,
    selectors: [{ id: 'radio', title: 'Radio', choices: ['Clear', 'Noisy'] }],
    proof: () => [{ noun: 'radio signals', cases: [] }],
  }),
}

/** All that an option can change, for one design. */
async function describeClock(design) {
  const clock = await emulateClock(design, IDLE_PROGRAM)
  const { groups } = clock.emulation.proof(clock, design, NOW_MS)
  return {
    roles: pinRolesOf(design).map(({ id }) => id),
    codes: checkDesign(design).map(({ code }) => code),
    recipe: firmwareRecipe(design),
    parts: displayOf(design)
      .schematic(design)
      .components.map(({ title }) => title),
    cautions: serialCautions(design),
    selectors: clock.emulation.selectors?.(design).map(({ id }) => id),
    buttons: clock.emulation.buttons(design).map(({ id }) => id),
    timeSources: clock.emulation.timeSources?.(design),
    nouns: groups.map(({ noun }) => noun),
  }
}

describe('an option that is added to the list', () => {
  const list = OPTIONS as TimekeepingOption[]
  const unlist = () => void (list.includes(radio) && list.pop())
  const onUno = async (id: string) => withBoard(await loadStarter(id), 'uno')
  beforeEach(() => {
    vi.clearAllMocks()
    list.push(radio)
  })
  afterEach(unlist)

  it.each(['word-de', 'alnum-ht16k33', 'numitron', 'mixi'])('reaches all of %s', async (id) => {
    const starter = await onUno(id)
    const design = { ...starter, name: 'Radio', pins: { ...starter.pins, radio: 'A2' } }
    const found = await describeClock(design)
    expect(found.roles).toContain('radio')
    expect(found.codes).toContain('radio')
    expect(found.recipe.sources).toContain('lib/options/radio.c')
    expect(found.recipe.header).toContain('radio_tick')
    expect(found.recipe.header).toContain('#define RADIO_PIN PIN(PORTC, 2)')
    expect(found.parts).toContain('Receiver')
    expect(found.cautions).toContain('Unplug the radio.')
    expect(found.selectors).toContain('radio')
    expect(found.buttons).not.toContain('radio')
    expect(found.timeSources).toContain(timeSource)
    expect(found.nouns).toContain('radio signals')
    expect(wire).toHaveBeenCalledOnce()
  })

  it("has its pins checked against the display's", async () => {
    const design = { ...(await onUno('word-de')), name: 'Radio' }
    const codeWith = (pins: object) =>
      checkDesign({ ...design, pins: { ...design.pins, ...pins } })[0].code
    expect([codeWith({}), codeWith({ radio: design.pins.data })]).toEqual([
      'pin-missing',
      'pin-clash',
    ])
  })

  it('is unplugged for the proof, if it is a time source', async () => {
    const design = { ...(await onUno('mixi')), name: 'Radio' }
    const clock = await emulateClock(design, IDLE_PROGRAM)
    clock.emulation.proof(clock, design, NOW_MS).prepare()
    expect(timeSource.unplug).toHaveBeenCalledWith(clock)
  })

  it.each([
    ['word-de', 'Kitchen'],
    ['dimmer', 'Radio'],
  ])('changes nothing for %s, which does not have it', async (id, name) => {
    const design = { ...(await loadStarter(id)), name }
    const listed = await describeClock(design)
    unlist()
    expect(listed).toEqual(await describeClock(design))
    expect(wire).not.toHaveBeenCalled()
  })
})

it.each(OPTIONS)('$title is switched on by the field of its control', async (option) => {
  const starter = withBoard(await loadStarter('word-de'), 'uno')
  const withField = (value: unknown) =>
    designSchema.safeParse({ ...starter, rtc: { ...starter.rtc, [option.control.field]: value } })
  const isFitted = (value: unknown) => option.isFitted(withField(value).data)
  expect([true, false, undefined].map(isFitted)).toEqual([true, false, false])
  expect(withField('yes').success).toBe(false)
  expect('timeSource' in (await option.emulation())).toBe(option.isTimeSource === true)
})

it('names GPS only in its own folder and in the list', () => {
  const naming = ['shared', 'renderer', 'electron']
    .flatMap((top) => readdirSync(top, { recursive: true }).map((path) => `${top}/${path}`))
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => /(?<!\.spec)\.(ts|vue)$/.test(path) && !path.includes('/gps/'))
    .filter((path) => /gps/i.test(readFileSync(path, 'utf8')))
  expect(naming.sort()).toEqual([
    'shared/clocks/timekeeping/options.ts',
    // Every clock with a UART must ignore a module's sentences, with the option or without.
    'shared/clocks/timekeeping/proof/serial.ts',
  ])
})
