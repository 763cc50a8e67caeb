import { existsSync, type Dirent } from 'node:fs'
import { readdir, stat } from 'node:fs/promises'
import { homedir } from 'node:os'
import { dirname, join, sep } from 'node:path'
import type { FolderListing } from '@shared/tasks/api/files'
import { withFileErrors } from './errors'

export function defaultFolder(): string {
  return [join(homedir(), 'Documents'), homedir()].find(existsSync) ?? process.cwd()
}

function drives(): FolderListing['places'] {
  if (process.platform === 'win32') {
    return [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((id) => ({ name: `${id}:`, path: `${id}:\\` }))
  }
  return [
    { name: 'Drives', path: process.platform === 'darwin' ? '/Volumes' : '/media' },
    { name: 'Computer', path: '/' },
  ]
}

function places(): FolderListing['places'] {
  return [
    { name: 'Home', path: homedir() },
    ...['Desktop', 'Documents', 'Downloads'].map((name) => ({ name, path: join(homedir(), name) })),
    ...drives(),
  ].filter(({ path }) => existsSync(path))
}

/** Broken links, pipes and devices are left out. */
async function describe(folder: string, entry: Dirent): Promise<FolderListing['entries']> {
  const path = join(folder, entry.name)
  const target = entry.isSymbolicLink() ? await stat(path).catch(() => undefined) : entry
  if (!target?.isDirectory() && !target?.isFile()) return []
  return [{ name: entry.name, path, isFolder: target.isDirectory() }]
}

/** Folders first, then files, with numbers in their natural order. Hidden names are left out. */
export async function listFolder(path: string): Promise<FolderListing> {
  const found = await withFileErrors('read', path, () => readdir(path, { withFileTypes: true }))
  const visible = found.filter(({ name }) => !name.startsWith('.'))
  const { compare } = new Intl.Collator(undefined, { numeric: true })
  const entries = (await Promise.all(visible.map((entry) => describe(path, entry))))
    .flat()
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || compare(a.name, b.name))
  const parent = dirname(path) === path ? undefined : dirname(path)
  return { path, parent, separator: sep, entries, places: places() }
}
