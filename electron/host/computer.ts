/** Facts about this computer, and the folders in which other software installs AVR tools. */
import { readdirSync } from 'node:fs'
import { cpus, homedir } from 'node:os'
import { delimiter, isAbsolute, join } from 'node:path'

export interface Computer {
  platform: NodeJS.Platform
  arch: string
  env: NodeJS.ProcessEnv
  home: string
  /** Where `/opt`, `/usr` and `/Applications` are. */
  root: string
}

export function thisComputer(): Computer {
  const { platform, arch, env } = process
  return { platform, arch, env, home: homedir(), root: '/' }
}

/** True under Rosetta too, where `process.arch` is x64. */
export const isAppleSilicon = (): boolean =>
  process.platform === 'darwin' && /Apple/.test(cpus()[0]?.model ?? '')

export const executablePath = (folder: string, name: string, { platform }: Computer): string =>
  join(folder, platform === 'win32' ? `${name}.exe` : name)

/** The folders of `PATH`, without relative entries, which could run a program beside a design. */
export const pathFolders = ({ env }: Computer): string[] =>
  (env.PATH ?? '')
    .replaceAll('"', '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))

/** The `bin` of each subfolder whose name starts with `prefix`, newest version first. */
export function versionedBinFolders(parent: string, prefix = ''): string[] {
  try {
    return readdirSync(parent)
      .filter((name) => name.startsWith(prefix))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((name) => join(parent, name, 'bin'))
  } catch {
    return []
  }
}

export const programFilesFolders = ({ env }: Computer): string[] =>
  [env['ProgramFiles(x86)'], env.ProgramFiles].filter((folder) => folder !== undefined)

/** Where arduino-cli and each version of the IDE keep that tool. */
export function arduinoFolders(computer: Computer, tool: string): string[] {
  const { env, home, root } = computer
  const data = [
    env.ARDUINO_DIRECTORIES_DATA,
    join(home, '.arduino15'),
    join(home, 'Library/Arduino15'),
    env.LOCALAPPDATA && join(env.LOCALAPPDATA, 'Arduino15'),
    join(home, 'snap/arduino/current/.arduino15'),
  ]
  const legacyIde = [
    ...programFilesFolders(computer).map((folder) => join(folder, 'Arduino')),
    join(root, 'Applications/Arduino.app/Contents/Java'),
    join(root, 'usr/share/arduino'),
  ]
  return [
    ...data.flatMap((at) =>
      at ? versionedBinFolders(join(at, 'packages/arduino/tools', tool)) : [],
    ),
    ...legacyIde.map((folder) => join(folder, 'hardware/tools/avr/bin')),
  ]
}

export const platformIoPackages = ({ env, home }: Computer): string =>
  join(env.PLATFORMIO_CORE_DIR || join(home, '.platformio'), 'packages')

export const homebrewFolders = ({ root }: Computer, formula: string): string[] =>
  ['opt/homebrew', 'usr/local', 'home/linuxbrew/.linuxbrew'].flatMap((prefix) => [
    join(root, prefix, 'bin'),
    ...versionedBinFolders(join(root, prefix, 'opt'), formula),
  ])
