import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { scratchFolder, writeFiles } from '../tests/support/scratch'
import { isNodeSupported } from './setup/packages.js'

const lock = (version: string) =>
  JSON.stringify({
    packages: { '': {}, 'node_modules/vite': { version }, 'node_modules/mac': { optional: true } },
  })

const NPM = `#!${process.execPath}
import fs from 'node:fs'
fs.appendFileSync('log', 'npm ' + process.argv[2] + '\\n')
const { packages } = JSON.parse(fs.readFileSync('package-lock.json'))
fs.mkdirSync('node_modules/vite', { recursive: true })
fs.writeFileSync('node_modules/vite/package.json', JSON.stringify(packages['node_modules/vite']))
`
const BUILD = `import fs from 'node:fs'
fs.appendFileSync('log', 'build\\n')
console.log('chatter')
fs.mkdirSync('dist/node', { recursive: true })
fs.writeFileSync('dist/node/cli.js', 'console.log(process.argv.slice(2).join("|")); process.exitCode = 2')
`

/** A fresh clone with the real scripts. Its PATH holds only stand-ins, which write to a log. */
function clone(files: Record<string, string> = {}, npmEnv = {}) {
  const root = scratchFolder()
  cpSync(import.meta.dirname, join(root, 'scripts'), { recursive: true })
  writeFiles(root, {
    'package.json': '{ "type": "module" }',
    'package-lock.json': lock('1.0.0'),
    'scripts/build.js': BUILD,
    'bin/npm.js': NPM,
    ...files,
  })
  symlinkSync('npm.js', join(root, 'bin/npm'))
  function node(...args: string[]) {
    writeFiles(root, { log: '' })
    const env = { PATH: join(root, 'bin'), ...npmEnv }
    const ended = spawnSync(process.execPath, args, { cwd: root, env, encoding: 'utf8' })
    return { ...ended, log: readFileSync(join(root, 'log'), 'utf8') }
  }
  return { root, node }
}

describe('npm start', () => {
  it('installs and builds only what is lacking, then hands over', () => {
    const { root, node } = clone()
    const start = () => node('scripts/start.js', 'show', 'my clock')
    expect(start()).toMatchObject({ log: 'npm ci\nbuild\n', stdout: 'show|my clock\n', status: 2 })
    writeFiles(root, { 'shared/a.spec.ts': '' })
    expect(start().log).toBe('')
    writeFiles(root, { 'shared/a.ts': '' })
    expect(start().log).toBe('build\n')
    writeFiles(root, { 'package-lock.json': lock('2.0.0') })
    expect(start().log).toBe('npm ci\nbuild\n')
  })

  it('never installs through a linked node_modules', () => {
    const { root, node } = clone()
    mkdirSync(join(root, 'elsewhere'))
    symlinkSync('elsewhere', join(root, 'node_modules'))
    const { log, status, stderr } = node('scripts/start.js')
    expect({ log, status }).toEqual({ log: '', status: 1 })
    expect(stderr).toMatch(/link and lacks vite.*npm ci/)
  })

  it('does not start after a failed build', () => {
    const { node } = clone({ 'scripts/build.js': 'process.exit(1)', 'dist/node/cli.js': '' })
    expect(node('scripts/start.js')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('The build failed'),
    })
  })

  it('knows which versions of Node will do', () => {
    const versions = ['18.20.0', '20.9.0', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '24.0.0']
    expect(versions.filter(isNodeSupported)).toEqual(['20.19.0', '22.12.0', '24.0.0'])
  })
})

it('prepare leaves a build, even where npm left out the tools', () => {
  const { root, node } = clone()
  expect(node('scripts/prepare.js')).toMatchObject({ log: 'npm ci\nbuild\n', status: 0 })
  expect(existsSync(join(root, 'dist/node/cli.js'))).toBe(true)
})

it.each([
  ['the link to a temporary clone', 'git+url', '../../..', true],
  ['no link that npm link made', '', '../../..', false],
  ['no other installation', 'git+url', '../../../bin', false],
])('prepare replaces %s with a global copy', (_, gitUrl, target, isReplaced) => {
  const npmEnv = { _PACOTE_NO_PREPARE_: gitUrl, npm_config_global_prefix: 'global' }
  const { root, node } = clone({ 'global/lib/node_modules/.keep': '' }, npmEnv)
  const link = join(root, 'global/lib/node_modules/clockwright')
  symlinkSync(target, link)
  const { log } = node('scripts/prepare.js')
  expect(log).toBe(`npm ci\nbuild\n${isReplaced ? 'npm install\n' : ''}`)
  expect(existsSync(link)).toBe(!isReplaced)
})

describe('npm test', () => {
  const ENSURE = `import { ensureDebianPackages } from './scripts/setup/debian.js'
    ensureDebianPackages({ npm: 'npm', simavr: 'simavr' })`

  it('prints the command for the packages that it cannot install', () => {
    const { status, stderr } = clone({ 'ensure.js': ENSURE }).node('ensure.js')
    expect(status).toBe(1)
    expect(stderr).toContain('sudo apt-get install -y --no-install-recommends simavr\n')
  })

  it('installs them where it can', () => {
    const { root, node } = clone({
      'ensure.js': ENSURE,
      'bin/sudo': '#!/bin/sh\n[ "$1" = -n ] || exec "$@"\n',
      'bin/apt-get': '#!/bin/sh\necho "$@" >> log\n[ "$2" = install ] && echo > bin/simavr\n',
    })
    symlinkSync('/usr/bin/env', join(root, 'bin/env'))
    expect(node('ensure.js')).toMatchObject({
      status: 0,
      log: '-qq update\n-qq install -y --no-install-recommends simavr\n',
    })
  })

  it('runs every stage, and names each one that fails', () => {
    const { node } = clone({
      'scripts/setup/debian.js': 'export function ensureDebianPackages() {}',
      'scripts/layers.js': 'process.exitCode = 1',
      'firmware-templates/a.c': '',
      'tests/a.c': '',
      'node_modules/vue-tsc/bin/vue-tsc.js': '',
      'node_modules/eslint/bin/eslint.js': 'console.log("an unused name"); process.exitCode = 1',
      'node_modules/prettier/bin/prettier.cjs': '',
      'node_modules/typescript/bin/tsc': 'process.exitCode = +process.argv.includes("shared")',
      'node_modules/vitest/vitest.mjs': '',
    })
    const { status, stdout, stderr } = node('scripts/test.js')
    expect(status).toBe(1)
    expect(stdout).toMatch(/an unused name[^]*passed {2}specs/)
    expect(stderr).toContain('Failed: lint, types: shared, layers, format: C.')
  })
})
