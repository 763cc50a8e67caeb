import { spawnSync } from 'node:child_process'
import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { scratchFolder, writeFiles } from '../tests/support/scratch'
import { ROOT } from './setup/run.js'

const VALUE = 'export const value = 1\nexport type Value = number\n'
const plain = (path: string): string => `import { value } from '${path}'\nexport default value\n`
const typeOnly = (path: string): string =>
  `import type { Value } from '${path}'\nexport type Own = Value\n`
const dynamic = (path: string): string => `export const load = () => import('${path}')\n`
const component = (path: string): string =>
  `<script setup lang="ts">\nimport type { Value } from '${path}'\ndefineProps<{ value: Value }>()\n</script>\n`

const VALID_PROJECT = {
  '.gitignore': 'node_modules\n.cache\n',
  'tsconfig.json': readFileSync(join(ROOT, 'tsconfig.json'), 'utf8'),
  'shared/base/value.ts': VALUE,
  'shared/base/value.spec.ts': plain('../tasks/value'),
  'shared/core/a/value.ts': VALUE,
  'shared/core/a/uses-b.ts': plain('../b/value'),
  'shared/core/b/value.ts': VALUE,
  'shared/core/later.ts': typeOnly('../base/value'),
  'shared/clocks/timekeeping/value.ts': VALUE,
  'shared/clocks/text/value.ts': VALUE,
  'shared/clocks/word/time.ts': plain('../timekeeping/value'),
  'shared/tasks/value.ts': VALUE,
  'renderer/app/value.ts': VALUE,
  'renderer/app/View.vue': component('@shared/tasks/value'),
  'renderer/state/store.ts': plain('vue'),
  'electron/main.ts': plain('electron'),
  'electron/host/value.ts': VALUE,
  'electron/host/disk.ts': plain('node:fs'),
  'electron/cli/main.ts': dynamic('../host/value'),
}

/** A file, its text, and a part of what the check must say about it. */
const PLANTED = [
  ['shared/base/plain.ts', plain('../tasks/value'), 'shared/tasks/value.ts. In shared/, base'],
  ['shared/base/type.ts', typeOnly('../tasks/value'), 'shared/tasks/value.ts. In shared/, base'],
  ['shared/base/lazy.ts', dynamic('../tasks/value'), 'shared/tasks/value.ts. In shared/, base'],
  ['shared/core/later.ts', typeOnly('../tasks/value'), 'shared/tasks/value.ts. In shared/, core'],
  ['renderer/ui/Up.vue', component('../app/value'), 'renderer/app/value.ts. In renderer/, ui'],
  ['electron/host/up.ts', dynamic('../cli/main'), 'electron/cli/main.ts. In electron/, host'],
  ['shared/clocks/word/text.ts', plain('../text/value'), 'shared/clocks/text/value.ts. A kind'],
  [
    'renderer/clocks/word/Text.vue',
    component('@shared/clocks/text/value'),
    'text/value.ts. A kind',
  ],
  ['renderer/app/host.ts', typeOnly('../../electron/host/value'), 'value.ts. Imports run one way'],
  ['renderer/app/stray.ts', plain('@shared/stray/value'), 'stray/value.ts. Every folder'],
  ['shared/base/disk.ts', plain('node:fs'), 'fs. What needs Node'],
  ['shared/base/hex.ts', plain('intel-hex'), 'What needs Node'],
  ['shared/base/view.ts', typeOnly('vue'), 'Vue and three.js belong in renderer/'],
  ['electron/host/window.ts', typeOnly('electron'), 'Only the files directly in electron/'],
  ['shared/base/lost.ts', plain('./nothing'), './nothing. No such file'],
] as const

const CIRCLES = {
  'shared/tasks/first.ts': typeOnly('./second'),
  'shared/tasks/second.ts': dynamic('./first'),
  // With `a/uses-b.ts`, these folders are in a circle, though no files are.
  'shared/core/b/uses-a.ts': typeOnly('../a/value'),
}

it('passes a valid project, and then names each planted import and circle', () => {
  const folder = scratchFolder(VALID_PROJECT)
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction')
  const check = () =>
    spawnSync(process.execPath, [join(ROOT, 'scripts/layers.js')], {
      cwd: folder,
      encoding: 'utf8',
    })
  expect(check()).toMatchObject({ status: 0, stderr: '' })

  writeFiles(folder, { ...Object.fromEntries(PLANTED), ...CIRCLES, 'shared/stray/value.ts': VALUE })
  const { status, stderr } = check()
  const lines = stderr.split('\n')
  expect(status).toBe(1)
  for (const [path, , complaint] of PLANTED) {
    expect
      .soft(
        lines.find((line) => line.startsWith(`${path} imports `)),
        path,
      )
      .toContain(complaint)
  }
  expect(stderr).toContain('in a circle: shared/tasks/first.ts, shared/tasks/second.ts.')
  expect(stderr).toContain('in a circle: shared/core/a, shared/core/b.')
  expect(lines).toContain('  shared/core/b/uses-a.ts imports shared/core/a/value.ts')
})
