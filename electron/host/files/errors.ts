import { UserError } from '@shared/base/errors'

type Explanation = [cause: string, fix: string]

const READ_ERRORS: Record<string, Explanation> = {
  ENOENT: ['it does not exist', 'Check the name. It may have been moved or renamed.'],
  EACCES: ['you have no permission to read it', 'Ask its owner for access, or for a copy.'],
}

const WRITE_ERRORS: Record<string, Explanation> = {
  ENOENT: ['its folder does not exist', 'Create the folder, or choose another.'],
  EACCES: ['the file or its folder is read-only', 'Save it in another folder.'],
  EROFS: ['the disk is read-only', 'Save it on another disk.'],
  ENOSPC: ['the disk is full', 'Free some space, or save it on another disk.'],
  EDQUOT: ['your share of the disk is full', 'Free some space, or save it on another disk.'],
  EFBIG: ['the disk takes no file this large', 'Save it on another disk.'],
}

const COMMON_ERRORS: Record<string, Explanation> = {
  EISDIR: ['it is a folder', 'Name a file inside it.'],
  ENOTDIR: ['a folder in its path is really a file', 'Check the path.'],
  ENAMETOOLONG: ['the name is too long', 'Choose a shorter one.'],
  ELOOP: ['its links lead in a circle', 'Name the file itself.'],
  EBUSY: ['another program holds it', 'Close it there, and try again.'],
  EPERM: ['it is read-only, or another program holds it', 'Close it there, or use another name.'],
  EIO: ['the disk reported a fault', 'Check that the drive is still connected.'],
  ERR_INVALID_ARG_VALUE: ['no file can have that name', 'Choose another name.'],
}

/** Runs a file operation, and turns a system error into a `UserError` with the same code. */
export async function withFileErrors<Result>(
  verb: 'read' | 'write',
  path: string,
  work: () => Promise<Result>,
): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (error instanceof UserError || !code) throw error
    const [cause, fix] = (verb === 'read' ? READ_ERRORS : WRITE_ERRORS)[code] ??
      COMMON_ERRORS[code] ?? [message]
    throw new UserError(`Cannot ${verb} ${path}: ${cause}.`, { fix, code })
  }
}
