import { z } from 'zod'
import { call } from './call'

/** What the application's menu can ask of the workbench. */
export type MenuCommand =
  | { name: 'new' | 'open' | 'save' | 'save-as' | 'undo' | 'redo' | 'flash' }
  | { name: 'open-path'; path: string }
  /** Answers to the unsaved-changes prompt. After either, the workbench calls `shell.close`. */
  | { name: 'save-and-close' | 'discard-and-close' }

export interface ShellInfo {
  /** A desktop shell has a menu with the shortcuts, and its own dialogs. */
  kind: 'desktop' | 'browser'
  /** The design named on the command line. */
  launchPath?: string
}

const fileDialogSchema = z.object({
  mode: z.enum(['open', 'save']),
  title: z.string().max(200),
  /** Such as `.clock.json`. The first is added to a saved name that has none of them. */
  extensions: z.array(z.string().max(20)).max(20),
  /** A file name, or a whole path. */
  suggestion: z.string().max(4096).optional(),
})

export type FileDialogOptions = z.infer<typeof fileDialogSchema>

export const shellCalls = {
  'shell.info': call(z.object({})).returns<ShellInfo>(),
  /** A native file dialog, on the desktop only. Cancelling it gives null. */
  'shell.pick': call(fileDialogSchema).returns<string | null>(),
  /** A subscription to the menu's commands. */
  'shell.commands': call(z.object({})).returns<null, MenuCommand>(),
  /** Tells the window what it holds, for its title and its unsaved-changes prompt. */
  'shell.document': call(
    z.object({ title: z.string().max(400), path: z.string().optional(), unsaved: z.boolean() }),
  ).returns(),
  'shell.close': call(z.object({})).returns(),
}
