// What can be checked of the installers and the workflow on a computer that builds neither.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { load } from 'js-yaml'
import { expect, it } from 'vitest'
import { packageFolder } from '../../electron/host/environment'
import { scripts } from '../../package.json'
import { parseXml } from '../support/read-back'

interface Step {
  run?: string
  with?: { path?: string }
}

const read = (path: string): string => readFileSync(join(packageFolder(), path), 'utf8')
const builder = load(read('electron-builder.yml'))
const workflow = load(read('.github/workflows/desktop.yml'))
const steps: Step[] = [...workflow.jobs.test.steps, ...workflow.jobs.package.steps]
const commands = steps.flatMap(({ run }) => run ?? []).join('\n')

it('builds on three systems, and keeps an installer of each kind', () => {
  const endings = { nsis: 'exe', dmg: 'dmg', AppImage: 'AppImage', deb: 'deb' }
  const targets = ['win', 'mac', 'linux']
    .flatMap((system) => builder[system].target)
    .map((entry) => entry.target ?? entry)
  expect(targets).toEqual(Object.keys(endings))
  expect(workflow.jobs.package.strategy.matrix.os.join()).toMatch(/ubuntu.*windows.*macos/)
  expect(
    steps
      .find((step) => step.with?.path)!
      .with!.path!.trim()
      .split('\n'),
  ).toEqual(Object.values(endings).map((ending) => `${builder.directories.output}/*.${ending}`))
})

it('has a square icon with no text, which would need a typeface', () => {
  const icon = parseXml(read(builder.icon)).documentElement!
  expect(icon.getAttribute('viewBox')).toMatch(/^0 0 (\d+) \1$/)
  expect(icon.getElementsByTagName('text')).toHaveLength(0)
})

it('insists on Electron, and runs only scripts and files that exist', () => {
  expect(workflow.env.REQUIRE_ELECTRON).toBeTruthy()
  const paths = commands.match(/\S+\.[jt]s\b/g)!
  expect(paths.filter((path) => !existsSync(join(packageFolder(), path)))).toEqual([])
  const names = commands.match(/(?<=npm run )\S+/g)!
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(names))
})
