/** Reads Linux's /proc, /sys and /etc. On other systems, every result is empty. */
import { readdir, readFile, readlink, realpath, stat } from 'node:fs/promises'
import { join } from 'node:path'

export const listNames = (folder: string): Promise<string[]> => readdir(folder).catch(() => [])

export const readTextOrEmpty = async (path: string): Promise<string> =>
  (await readFile(path, 'utf8').catch(() => '')).trim()

async function processFolders(root: string): Promise<string[]> {
  const ids = (await listNames(join(root, 'proc'))).filter((name) => /^\d+$/.test(name))
  return ids.filter((id) => Number(id) !== process.pid).map((id) => join(root, 'proc', id))
}

export async function runningPrograms(root: string): Promise<string[]> {
  return Promise.all(
    (await processFolders(root)).map((folder) => readTextOrEmpty(join(folder, 'comm'))),
  )
}

/** The programs that have `path` open. Only the user's own processes are visible. */
export async function programsHolding(path: string, root = '/'): Promise<string[]> {
  const device = await realpath(path).catch(() => path)
  const holders = new Set<string>()
  for (const folder of await processFolders(root)) {
    const files = (await listNames(join(folder, 'fd'))).map((name) => join(folder, 'fd', name))
    const targets = await Promise.all(files.map((file) => readlink(file).catch(() => '')))
    if (targets.includes(device)) holders.add(await readTextOrEmpty(join(folder, 'comm')))
  }
  return [...holders]
}

/** Each group's id, by its name. */
export async function groupIds(root: string): Promise<Map<string, number>> {
  const lines = (await readTextOrEmpty(join(root, 'etc/group'))).matchAll(
    /^([^:\n]+):[^:\n]*:(\d+):/gm,
  )
  return new Map(Array.from(lines, ([, name, id]) => [name!, Number(id)]))
}

export async function groupOwning(path: string, root = '/'): Promise<string | undefined> {
  const owner = (await stat(path).catch(() => undefined))?.gid
  return [...(await groupIds(root))].find(([, id]) => id === owner)?.[0]
}

/** Vendor and product of the USB device in that folder of sysfs. */
export async function readUsbId(folder: string): Promise<string | undefined> {
  const ids = await Promise.all(
    ['idVendor', 'idProduct'].map((name) => readTextOrEmpty(join(folder, name))),
  )
  return ids.every(Boolean) ? ids.join(':') : undefined
}
