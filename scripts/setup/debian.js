import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { exitWithError, runSucceeds } from './run.js'

/** What the tests and benchmarks need: each Debian package, and a program or file that it brings. */
const DEBIAN_PACKAGES = {
  'arduino-core-avr': '/usr/share/arduino/hardware/arduino/avr/bootloaders/optiboot/optiboot.c',
  'avr-libc': '/usr/lib/avr/include/avr/io.h',
  avrdude: 'avrdude',
  'binutils-avr': 'avr-objcopy',
  bzip2: 'bzip2',
  chromium: 'chromium',
  'clang-format': 'clang-format',
  gcc: 'gcc',
  'gcc-avr': 'avr-gcc',
  'libc6-dev': '/usr/include/stdio.h',
  'libelf-dev': '/usr/include/libelf.h',
  'libsimavr-dev': '/usr/include/simavr/sim_avr.h',
  make: 'make',
  zip: 'zip',
}

/** @param {string} marker A program's name, or a file's path. */
function isPresent(marker) {
  const folders = marker.startsWith('/') ? [''] : (process.env.PATH ?? '').split(delimiter)
  return folders.some((folder) => existsSync(join(folder, marker)))
}

/** The command prefix that gives root, or undefined. sudo may prompt only on a terminal. */
function rootPrefix() {
  if (process.getuid?.() === 0) return []
  const mayAsk = process.stdin.isTTY || spawnSync('sudo', ['-n', 'true']).status === 0
  return mayAsk && isPresent('sudo') ? ['sudo'] : undefined
}

/** @param {Record<string, string>} packages */
export function ensureDebianPackages(packages = DEBIAN_PACKAGES) {
  const findMissing = () =>
    Object.entries(packages).flatMap(([name, at]) => (isPresent(at) ? [] : name))
  const missing = findMissing()
  if (missing.length === 0) return
  const install = ['install', '-y', '--no-install-recommends']
  const prefix = isPresent('apt-get') ? rootPrefix() : undefined
  if (prefix) {
    console.error(`Installing Debian's ${missing.join(', ')}…`)
    const [program = '', ...args] = [...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get']
    // One unreachable source fails the update, though the others may well have the packages.
    runSucceeds(program, [...args, '-qq', 'update'])
    runSucceeds(program, [...args, '-qq', ...install, ...missing])
    if (findMissing().length === 0) return
  }
  const command = `sudo apt-get update && sudo apt-get ${[...install, ...findMissing()].join(' ')}`
  exitWithError(`The tests need some of Debian's packages. This installs them:\n\n  ${command}\n`)
}
