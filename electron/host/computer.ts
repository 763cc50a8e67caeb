/** Where other programs' AVR tools may be. */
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

export const programIn = (folder: string, name: string, { platform }: Computer): string =>
  join(folder, platform === 'win32' ? `${name}.exe` : name)

/** Without its relative entries, which would run whatever lies beside a design. */
export const pathFolders = ({ env }: Computer): string[] =>
  (env.PATH ?? '')
    .replaceAll('"', '')
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))

/** The `bin` of each folder whose name starts so, newest version first. */
export function versionsIn(parent: string, prefix = ''): string[] {
  try {
    return readdirSync(parent)
      .filter((name) => name.startsWith(prefix))
      .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }))
      .map((name) => join(parent, name, 'bin'))
  } catch {
    return []
  }
}

export const programFolders = ({ env }: Computer): string[] =>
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
  const firstIde = [
    ...programFolders(computer).map((folder) => join(folder, 'Arduino')),
    join(root, 'Applications/Arduino.app/Contents/Java'),
    join(root, 'usr/share/arduino'),
  ]
  return [
    ...data.flatMap((at) => (at ? versionsIn(join(at, 'packages/arduino/tools', tool)) : [])),
    ...firstIde.map((folder) => join(folder, 'hardware/tools/avr/bin')),
  ]
}

export const platformIoPackages = ({ env, home }: Computer): string =>
  join(env.PLATFORMIO_CORE_DIR || join(home, '.platformio'), 'packages')

export const homebrewFolders = ({ root }: Computer, formula: string): string[] =>
  ['opt/homebrew', 'usr/local', 'home/linuxbrew/.linuxbrew'].flatMap((prefix) => [
    join(root, prefix, 'bin'),
    ...versionsIn(join(root, prefix, 'opt'), formula),
  ])
