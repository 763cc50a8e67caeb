import { toBase64 } from '../../base/base64'
import type { Host } from '../api/contract'
import type { Exported } from './format'

/** Writes an exported file or folder, and returns the paths written. */
export async function writeExported(
  host: Host,
  path: string,
  exported: Exported,
  remember = false,
): Promise<string[]> {
  if (typeof exported === 'string' || exported instanceof Uint8Array) {
    return [(await host.call('files.write', { path, base64: toBase64(exported), remember })).path]
  }
  const entries = Object.entries(exported.files).map(([name, content]) => [name, toBase64(content)])
  const files = Object.fromEntries(entries)
  return (await host.call('files.writeFolder', { path, files, keep: exported.keep, remember }))
    .paths
}
