import { z } from 'zod'
import { designSchema, type Design } from '../../design/schema'
import { call } from './call'

const path = z.string().min(1).max(4096)
const remember = z.boolean().default(false)
/** A relative path that cannot escape its folder. */
const innerPath = z.string().regex(/^(\w[\w.-]*\/)*\w[\w.-]*$/)
const draftId = z.string().regex(/^[\w-]{1,64}$/)

export interface SavedFile {
  /** Absolute. */
  path: string
  /** A hash of the file's contents, so that a change by another program is noticed. */
  revision: string
}

export interface DesignFile extends SavedFile {
  design: Design
}

/** Unsaved work, which the host keeps until it is saved or discarded. */
export interface Draft {
  id: string
  design: Design
  /** The file that it came from, if any. */
  file?: SavedFile
  keptAtMs: number
}

export interface FolderListing {
  path: string
  parent?: string
  separator: string
  entries: { name: string; path: string; isFolder: boolean }[]
  /** Home, Documents, drives and the like. */
  places: { name: string; path: string }[]
}

export const fileCalls = {
  /** With `remember`, the file joins the recent ones. */
  'design.open': call(z.object({ path, remember })).returns<DesignFile>(),
  /** Atomic. Given a `revision`, it fails with `changed-on-disk` if the file has another. */
  'design.save': call(
    z.object({
      path,
      design: designSchema,
      revision: z.string().optional(),
      remember,
    }),
  ).returns<SavedFile>(),
  /** Newest first, without those that no longer open. */
  'design.recent': call(z.object({})).returns<DesignFile[]>(),

  'drafts.keep': call(
    z.object({
      id: draftId,
      design: designSchema,
      file: z.object({ path, revision: z.string() }).optional(),
    }),
  ).returns(),
  /** Newest first. */
  'drafts.list': call(z.object({})).returns<Draft[]>(),
  'drafts.discard': call(z.object({ id: draftId })).returns(),

  /** Without a path, the folder that was used last. */
  'files.list': call(z.object({ path: path.optional() })).returns<FolderListing>(),
  /** With `remember`, the next file dialog starts in the file's folder. */
  'files.read': call(z.object({ path, remember })).returns<{ base64: string }>(),
  /** Atomic. */
  'files.write': call(z.object({ path, base64: z.base64(), remember })).returns<{ path: string }>(),
  /** Makes the folder if need be. It leaves alone whatever else is in it, and the files of `keep`. */
  'files.writeFolder': call(
    z.object({
      path,
      files: z.record(innerPath, z.base64()),
      keep: z.array(innerPath).optional(),
      remember,
    }),
  ).returns<{ paths: string[] }>(),
}
