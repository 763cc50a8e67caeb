import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { createSandbox, type Sandbox } from './cli'

/** Writes files by their relative paths. One that starts with `#!` can be run. */
export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 })
  }
}

/** A folder with an awkward name, which lasts as long as the current test. */
export function scratchFolder(files: Record<string, string> = {}, name = 'Jürgens Uhr '): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), name)))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  writeFiles(folder, files)
  return folder
}

export const asciiScratchFolder = (): string => scratchFolder({}, 'plain-')

/** A sandbox that lasts as long as the current test. */
export function sandboxForTest(...args: Parameters<typeof createSandbox>): Sandbox {
  const sandbox = createSandbox(...args)
  onTestFinished(sandbox.remove)
  return sandbox
}
