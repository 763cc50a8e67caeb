import { execFile } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, dirname } from 'node:path'
import { promisify } from 'node:util'
import intelHex from 'intel-hex'
import { afterAll, beforeEach, expect, it } from 'vitest'
import { firmwareRecipe } from '@shared/design/firmware'
import { loadStarter, STARTERS } from '@shared/design/starters'
import { createHost } from '../../electron/host/host'
import { buildDesign, buildEnvironment } from '../support/build'
import { createSandbox } from '../support/cli'
import { AWKWARD_NAME, otfOfBars, ring } from '../support/making'
import { parseXml, readDxf, readPdf, readSvg } from '../support/read-back'
import { readSolids } from '../support/solids'

const sandbox = createSandbox()
const DESIGN = 'a.clock.json'
const bytesOf = (...name: string[]): Buffer => readFileSync(sandbox.path(...name))
const exporting = (kind: string, ...more: string[]) =>
  sandbox.run('export', DESIGN, '--as', kind, '-o', kind, ...more)

beforeEach(() => sandbox.json('new', 'word-de', DESIGN, '--force'))
afterAll(() => sandbox.remove())

it('writes each file whole, at the size that the presets give', async () => {
  const front = await sandbox.json('front', DESIGN, '--leds', 'panel-80', '--frame', 'frame-10x15')
  expect(front).toMatchObject({ widthMm: 100, heightMm: 150, typeface: 'Inter' })
  for (const kind of [
    'plate-svg',
    'plate-dxf',
    'plate-pdf',
    'plate-stl',
    'baffle-stl',
    'wiring-svg',
  ]) {
    expect(await exporting(kind)).toMatchObject({ status: 0, stderr: '' })
  }
  expect(readSvg(String(bytesOf('plate-svg')))).toMatchObject({ widthMm: 100, heightMm: 150 })
  expect(readDxf(String(bytesOf('plate-dxf')))).toMatchObject({ widthMm: 100, heightMm: 150 })
  expect((await readPdf(bytesOf('plate-pdf'))).pages).toHaveLength(1)
  expect(readSolids(bytesOf('plate-stl'))).toHaveLength(1)
  expect(readSolids(bytesOf('baffle-stl'))).toMatchObject([{ genus: 64 }])
  expect(parseXml(String(bytesOf('wiring-svg'))).documentElement!.textContent).toContain('PB1')
})

it('writes a folder of bytes, but not over a file', async () => {
  const { files } = await sandbox.json(
    'export',
    DESIGN,
    '--as',
    'baffle-stl',
    '--separate',
    '-o',
    'new/pieces',
  )
  expect(files).toEqual([sandbox.path('new/pieces/piece-1.stl')])
  expect(readSolids(bytesOf('new/pieces/piece-1.stl'))).toHaveLength(1)
  writeFileSync(sandbox.path('firmware'), 'mine')
  expect(await exporting('firmware')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('is a file'),
  })
  expect(String(bytesOf('firmware'))).toBe('mine')
})

it('keeps the files of a folder within it', async () => {
  const folder = { path: sandbox.path('inner'), files: { '../outer.txt': '' } }
  await expect(createHost(buildEnvironment).call('files.writeFolder', folder)).rejects.toThrow()
  expect(readdirSync(sandbox.folder)).not.toContain('outer.txt')
})

it('warns of thin material, and writes the plate all the same', async () => {
  await sandbox.json('front', DESIGN, '--bridge', '0,2')
  const { status, stdout, stderr } = await exporting('plate-svg', '--json')
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining('warning: The material is narrower'),
  ])
  expect(JSON.parse(stdout).warnings).toHaveLength(1)
  expect((await sandbox.run('front', DESIGN, '--kerf', 'wide')).status).toBe(2)
})

it('names a damaged typeface, and the letters that another lacks', async () => {
  const before = bytesOf(DESIGN)
  writeFileSync(sandbox.path('Torn.ttf'), 'no font')
  expect(await sandbox.run('front', DESIGN, '--typeface', 'Torn.ttf')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"Torn.ttf" is damaged'),
  })
  expect(bytesOf(DESIGN)).toEqual(before)

  writeFileSync(sandbox.path('Few.otf'), otfOfBars({ F: ring(0, 720) }))
  await sandbox.json('front', DESIGN, '--typeface', 'Few.otf')
  expect(await sandbox.run('export', DESIGN, '--as', 'plate-pdf', '-o', 'few.pdf')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('"Few.otf" lacks Ü, N, Z'),
  })
  expect(readdirSync(sandbox.folder)).not.toContain('few.pdf')
})

const starters = await Promise.all(
  STARTERS.map(async ({ id }) => [id, await loadStarter(id)] as const),
)
const oneOfEachTemplate = new Map(
  starters.toReversed().map((entry) => [dirname(firmwareRecipe(entry[1]).sources[0]!), entry]),
)

it.each([...oneOfEachTemplate.values()])(
  'gives %s as source that make builds to the same bytes',
  async (id, starter) => {
    const design = { ...starter, name: AWKWARD_NAME }
    writeFileSync(sandbox.path(DESIGN), JSON.stringify(design))
    await sandbox.json('export', DESIGN, '--as', 'firmware', '-o', `${id} source`)
    const compiler = await createHost(buildEnvironment).call('compiler.find', {})
    const { stderr } = await promisify(execFile)('make', {
      cwd: sandbox.path(`${id} source`),
      env: { ...process.env, PATH: dirname(compiler!.path) + delimiter + process.env.PATH },
    })
    expect(stderr).toBe('')
    const { data } = intelHex.parse(bytesOf(`${id} source`, 'firmware.hex'))
    expect(new Uint8Array(data)).toEqual((await buildDesign(design)).flash)
  },
)

it("exports the source again over the old, and keeps the builder's own code", async () => {
  const exportSource = () => sandbox.json('export', DESIGN, '--as', 'firmware', '-o', 'mine')
  await exportSource()
  expect(String(bytesOf('mine/LICENSE'))).toContain('Permission is hereby granted')
  for (const name of ['custom/custom.c', 'design.h']) writeFileSync(sandbox.path('mine', name), 'A')
  const { files } = await exportSource()
  expect(String(bytesOf('mine/custom/custom.c'))).toBe('A')
  expect(files).not.toContain(sandbox.path('mine/custom/custom.c'))
  expect(String(bytesOf('mine/design.h'))).toContain('#define')
})

it('keeps the name of a design from becoming markup in the README', async () => {
  const name = 'a\n\n# <b>PWN</b>\r[PWN](b) ```'
  const design = { ...(await loadStarter('dimmer')), name }
  const { files } = await createHost(buildEnvironment).call('firmware.sources', { design })
  // Indented by four spaces after a blank line, it is a code block.
  expect(files['README.md']).toMatch(/\n\n {4}Design: a # <b>PWN<\/b> \[PWN\]\(b\) ```\n/)
  expect(files['README.md']!.match(/PWN/g)).toHaveLength(2)
})
