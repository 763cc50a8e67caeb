import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { asciiScratchFolder, scratchFolder } from '../../../tests/support/scratch'
import { holdFiles } from '../../../tests/support/virus-scanner'
import { writeBytes } from './disk'
import { inScratchFolder } from './scratch'

describe('a save', () => {
  const oldFile = () => join(scratchFolder({ 'a.json': 'old' }), 'a.json')

  it('waits for a virus scanner to let go', async () => {
    const path = oldFile()
    holdFiles({ rename: 8 })
    await writeBytes(path, 'new')
    expect(readFileSync(path, 'utf8')).toBe('new')
    expect(readdirSync(dirname(path))).toEqual(['a.json'])
  })

  it('names the cause and keeps the old file, if the scanner never does', async () => {
    const path = oldFile()
    holdFiles({ rename: Infinity, rm: Infinity })
    await expect(writeBytes(path, 'new')).rejects.toThrow('another program holds it')
    expect(readFileSync(path, 'utf8')).toBe('old')
  })

  it('does not wait where the refusal can only be a missing permission', async () => {
    const path = oldFile()
    holdFiles({ rename: 1 }, 'linux')
    await expect(writeBytes(path, 'new')).rejects.toMatchObject({ code: 'EPERM' })
  })
})

describe('a scratch folder', () => {
  it('that cannot be removed changes neither a result nor a failure', async () => {
    const parent = scratchFolder()
    holdFiles({ rm: Infinity })
    expect(await inScratchFolder(async () => 'built', parent)).toBe('built')
    const failing = inScratchFolder(() => Promise.reject(new Error('too big')), parent)
    await expect(failing).rejects.toThrow('too big')
  })

  it("has an ASCII path, where the user's temporary folder has not", async () => {
    const [TMPDIR, ProgramData] = [scratchFolder(), asciiScratchFolder()]
    vi.stubEnv('TMPDIR', TMPDIR).stubEnv('ProgramData', ProgramData)
    onTestFinished(() => void vi.unstubAllEnvs())
    expect(await inScratchFolder(async (folder) => dirname(folder))).toBe(ProgramData)
  })
})
