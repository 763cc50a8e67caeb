import { symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import type { Compiler, Progress } from '@shared/tasks/api/firmware'
import type { Computer } from '../../computer'
import { explained } from '../../files/errors'
import { cleanUp, moveFolder, removeFolder } from '../../files/retry-locked'
import { inScratchFolder, makeAsciiFolder } from '../../files/scratch'
import { arduinoArchive, unpackArchive } from './archive'
import { hasApt, unpackDebian } from './debian'
import { INSTALLED_MARK, tryCompiler, type Trial } from './gcc'
import { gccIn, installedBin, installFolder } from './locations'

const BY_ONESELF = 'Install avr-gcc and avr-libc with your system’s package manager.'
const ROSETTA = 'On Apple silicon it needs Rosetta: run "softwareupdate --install-rosetta".'

/** The compiler takes its place only once it has built a program, so a failure leaves nothing. */
export function installCompiler(
  dataFolder: string,
  computer: Computer,
  context: CallContext<Progress>,
  archive = arduinoArchive(computer),
): Promise<Compiler> {
  const { platform, arch } = computer

  function unpack(folder: string): Promise<string> {
    if (hasApt(computer)) return unpackDebian(computer, folder, context)
    if (archive) return unpackArchive(archive, computer, folder, context)
    throw new UserError(`There is no ready-made compiler for ${platform} on ${arch}.`, {
      fix: BY_ONESELF,
    })
  }

  const tryIn = (folder: string) =>
    tryCompiler(gccIn(join(folder, 'bin'), computer), context.signal)

  /** `place` puts the compiler, or a link to it, where `candidates` looks. */
  async function accept(trial: Trial, place: (home: string) => Promise<void>): Promise<Compiler> {
    if ('reason' in trial) {
      throw new UserError(`The downloaded compiler does not work: ${trial.reason}.`, {
        fix: platform === 'darwin' && arch === 'arm64' ? ROSETTA : BY_ONESELF,
      })
    }
    const home = installFolder(dataFolder)
    await explained('write', home, () => removeFolder(home).then(() => place(home)))
    return { path: gccIn(installedBin(dataFolder), computer), origin: 'Clockwright', ...trial }
  }

  async function installIn(asciiFolder: string, unpacked: string): Promise<Compiler> {
    const moved = join(asciiFolder, 'compiler')
    try {
      await explained('write', moved, () => moveFolder(unpacked, moved))
      // A junction is the kind of link that needs no administrator.
      return await accept(await tryIn(moved), (home) => symlink(moved, home, 'junction'))
    } catch (error) {
      await cleanUp(asciiFolder)
      throw error
    }
  }

  return inScratchFolder(async (folder) => {
    const unpacked = await unpack(folder)
    context.report({ message: 'Trying the compiler' })
    await writeFile(join(unpacked, INSTALLED_MARK), '')
    const trial = await tryIn(unpacked)
    const asciiFolder = 'reason' in trial && (await makeAsciiFolder(unpacked, computer.env))
    if (asciiFolder) return installIn(asciiFolder, unpacked)
    return accept(trial, (home) => moveFolder(unpacked, home))
  }, dataFolder)
}
