import { symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '@shared/base/errors'
import type { CallContext } from '@shared/tasks/api/call'
import type { Compiler, Progress } from '@shared/tasks/api/firmware'
import type { Computer } from '../../computer'
import { withFileErrors } from '../../files/errors'
import { cleanUp, moveFolder, removeFolder } from '../../files/retry-locked'
import { inScratchFolder, makeAsciiFolder } from '../../files/scratch'
import { arduinoArchive, unpackArchive } from './archive'
import { hasApt, unpackDebian } from './debian'
import { INSTALLED_MARKER, tryCompiler, type TrialResult } from './gcc'
import { gccPath, installedBin, installFolder } from './locations'

const MANUAL_INSTALL_FIX = 'Install avr-gcc and avr-libc with your system’s package manager.'
const ROSETTA_FIX = 'On Apple silicon it needs Rosetta: run "softwareupdate --install-rosetta".'

/**
 * The compiler is moved into place only once it has built a program, so a failure leaves nothing.
 */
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
      fix: MANUAL_INSTALL_FIX,
    })
  }

  const tryIn = (folder: string) =>
    tryCompiler(gccPath(join(folder, 'bin'), computer), context.signal)

  /** `moveIntoPlace` puts the compiler, or a link to it, where `compilerCandidates` looks. */
  async function accept(
    trial: TrialResult,
    moveIntoPlace: (destination: string) => Promise<void>,
  ): Promise<Compiler> {
    if ('reason' in trial) {
      throw new UserError(`The downloaded compiler does not work: ${trial.reason}.`, {
        fix: platform === 'darwin' && arch === 'arm64' ? ROSETTA_FIX : MANUAL_INSTALL_FIX,
      })
    }
    const destination = installFolder(dataFolder)
    await withFileErrors('write', destination, () =>
      removeFolder(destination).then(() => moveIntoPlace(destination)),
    )
    return { path: gccPath(installedBin(dataFolder), computer), origin: 'Clockwright', ...trial }
  }

  async function installIn(asciiFolder: string, unpacked: string): Promise<Compiler> {
    const moved = join(asciiFolder, 'compiler')
    try {
      await withFileErrors('write', moved, () => moveFolder(unpacked, moved))
      // A junction is the kind of link that needs no administrator.
      return await accept(await tryIn(moved), (destination) =>
        symlink(moved, destination, 'junction'),
      )
    } catch (error) {
      await cleanUp(asciiFolder)
      throw error
    }
  }

  return inScratchFolder(async (folder) => {
    const unpacked = await unpack(folder)
    context.report({ message: 'Trying the compiler' })
    await writeFile(join(unpacked, INSTALLED_MARKER), '')
    const trial = await tryIn(unpacked)
    const asciiFolder = 'reason' in trial && (await makeAsciiFolder(unpacked, computer.env))
    if (asciiFolder) return installIn(asciiFolder, unpacked)
    return accept(trial, (destination) => moveFolder(unpacked, destination))
  }, dataFolder)
}
