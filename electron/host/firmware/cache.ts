import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rm, stat, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'

/** A file that the compiler made, and what it said meanwhile. */
export interface Product {
  bytes: Buffer
  output: string
}

const MAX_PRODUCTS = 2000

export const digest = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex')

/** Products by the digest of all that went into them. A cache that fails only costs time. */
export class ProductCache {
  constructor(private readonly folder: string) {}

  async read(key: string): Promise<Product | undefined> {
    const path = join(this.folder, key)
    try {
      const { base64, output, check } = JSON.parse(await readFile(path, 'utf8'))
      if (check !== digest([key, base64, output])) return undefined
      await utimes(path, new Date(), new Date())
      return { bytes: Buffer.from(base64, 'base64'), output }
    } catch {
      return undefined
    }
  }

  async write(key: string, { bytes, output }: Product): Promise<void> {
    const base64 = bytes.toString('base64')
    const text = JSON.stringify({ base64, output, check: digest([key, base64, output]) })
    await mkdir(this.folder, { recursive: true })
      .then(() => writeFile(join(this.folder, key), text))
      .catch(() => undefined)
  }

  /** Once over the limit, keeps the half that was used last. */
  async trim(): Promise<void> {
    try {
      const paths = (await readdir(this.folder)).map((name) => join(this.folder, name))
      if (paths.length <= MAX_PRODUCTS) return
      const files = await Promise.all(paths.map(async (path) => ({ path, ...(await stat(path)) })))
      const stale = files.sort((a, b) => b.mtimeMs - a.mtimeMs).slice(MAX_PRODUCTS / 2)
      await Promise.all(stale.map(({ path }) => rm(path, { force: true })))
    } catch {
      // Another build was trimming too.
    }
  }
}
