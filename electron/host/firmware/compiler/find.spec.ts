import { closeSync, openSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { scratchFolder } from '../../../../tests/support/scratch'
import { Toolchain } from '../toolchain'
import { compilerCandidates } from './locations'

const WORKING = '#!/bin/sh\necho "note: #pragma message: version 7.3.0"\n'
const WITHOUT_LIBC = '#!/bin/sh\necho "fatal error: avr/io.h: No such file or directory"; exit 1\n'

function computerWith(files: Record<string, string>) {
  const root = scratchFolder(files)
  const env = { PATH: `.:bin:${join(root, 'bin')}` }
  const computer = { platform: 'linux' as const, arch: 'x64', env, home: join(root, 'home'), root }
  const environment = { dataFolder: join(root, 'data'), templatesFolder: root }
  return { root, computer, start: () => new Toolchain(environment, computer) }
}

it.each([
  ['PATH', 'bin'],
  ['Clockwright', 'data/compiler/bin'],
  ['Arduino', 'home/.arduino15/packages/arduino/tools/avr-gcc/7.3.0-atmel3.6.1-arduino7/bin'],
  ['Arduino', 'home/Library/Arduino15/packages/arduino/tools/avr-gcc/7.3.0/bin'],
  ['Arduino', 'Applications/Arduino.app/Contents/Java/hardware/tools/avr/bin'],
  ['PlatformIO', 'home/.platformio/packages/toolchain-atmelavr@1.70300.191015/bin'],
  ['Homebrew', 'opt/homebrew/bin'],
  ['Homebrew', 'usr/local/opt/avr-gcc@12/bin'],
])('finds the compiler of %s in %s', async (origin, folder) => {
  const { root, start } = computerWith({ [`${folder}/avr-gcc`]: WORKING })
  const path = join(root, folder, 'avr-gcc')
  expect((await start().find()).compiler).toEqual({ path, origin, version: '7.3.0' })
})

it('looks for avr-gcc.exe on Windows, newest first, and never in a relative folder', () => {
  const tools = 'Arduino15/packages/arduino/tools/avr-gcc'
  const { root, computer } = computerWith({ [`${tools}/7.3/a`]: '', [`${tools}/12.1/a`]: '' })
  const env = { PATH: '.', LOCALAPPDATA: root }
  const places = compilerCandidates(root, { ...computer, platform: 'win32', env })
  expect(places.slice(0, 3).map(({ path }) => path)).toEqual(
    ['compiler', `${tools}/12.1`, `${tools}/7.3`].map((at) => join(root, at, 'bin/avr-gcc.exe')),
  )
})

it('skips what does not work, and says why', async () => {
  const { start } = computerWith({
    'bin/avr-gcc': WITHOUT_LIBC,
    'data/compiler/bin/avr-gcc': 'no program',
    'opt/homebrew/bin/avr-gcc': WORKING,
  })
  expect(await start().find()).toMatchObject({
    compiler: { origin: 'Homebrew' },
    unusable: [
      { reason: 'its library, avr-libc, is missing' },
      { reason: 'it is no program that runs here' },
    ],
  })
})

// Node throws at once for such a failure, as it does for an Intel program on a Mac without Rosetta.
it('skips a program that the system refuses to start', async () => {
  const { root, start } = computerWith({
    'bin/avr-gcc': WORKING,
    'opt/homebrew/bin/avr-gcc': WORKING,
  })
  const writing = openSync(join(root, 'bin/avr-gcc'), 'r+')
  onTestFinished(() => closeSync(writing))
  expect(await start().find()).toMatchObject({
    compiler: { origin: 'Homebrew' },
    unusable: [{ reason: 'it is no program that runs here' }],
  })
})

it('remembers a choice that works, and searches again when that is gone', async () => {
  const { root, start } = computerWith({ 'bin/avr-gcc': WORKING, 'mine/bin/avr-gcc': WORKING })
  await start().choose(join(root, 'mine'))
  await expect(start().choose(join(root, 'nothing'))).rejects.toThrow('there is no such file')
  const toolchain = start()
  expect((await toolchain.find()).compiler?.path).toBe(join(root, 'mine/bin/avr-gcc'))

  rmSync(join(root, 'mine'), { recursive: true })
  expect(await toolchain.find()).toMatchObject({
    compiler: { origin: 'PATH' },
    unusable: [{ reason: 'it is no longer there' }],
  })
  await toolchain.choose(null)
  expect((await start().find()).unusable).toEqual([])
})

it('trusts an earlier trial until a fresh search fails', async () => {
  const { root, start } = computerWith({
    'bin/avr-gcc': '#!/bin/sh\nexec cat "$0.says"\n',
    'bin/avr-gcc.says': 'message: version 7.3.0',
  })
  await start().find()
  rmSync(join(root, 'bin/avr-gcc.says'))
  expect((await start().find()).compiler?.version).toBe('7.3.0')
  expect((await start().search()).compiler).toBeNull()
  expect((await start().find()).compiler).toBeNull()
})
