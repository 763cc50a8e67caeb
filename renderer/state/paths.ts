import type { FolderListing } from '@shared/tasks/api/files'

export function splitPath(path: string): { folder?: string; name: string } {
  const cut = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1
  return { folder: path.slice(0, cut) || undefined, name: path.slice(cut) }
}

export function hasExtension(name: string, extensions: string[]): boolean {
  return extensions.length === 0 || extensions.some((end) => name.toLowerCase().endsWith(end))
}

/** Joins a typed name to the folder's path, unless the name is an absolute path. */
export function resolveTyped({ path, separator }: FolderListing, typed: string): string {
  if (/^([a-z]:)?[\\/]/i.test(typed)) return typed
  return path.endsWith(separator) ? path + typed : path + separator + typed
}

/** A design's name as the start of a file name that every system accepts. */
export function toFileStem(name: string): string {
  return (
    name
      .replace(/[\\/:*?"<>|\p{Cc}\s]+/gu, ' ')
      .replace(/^[. ]+|[. ]+$/g, '')
      .slice(0, 60) || 'Clock'
  )
}
