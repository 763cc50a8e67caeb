import { UserError } from '@shared/base/errors'
import type { Handlers } from '@shared/tasks/api/call'
import type { shellCalls } from '@shared/tasks/api/shell'

export type ShellHandlers = Handlers<typeof shellCalls>

async function desktopOnly(): Promise<never> {
  throw new UserError('Only the desktop application has a menu, a window and native dialogs.')
}

/** In a browser, the page itself supplies the keys, the dialogs and the prompt on closing. */
export function browserShell(launchPath?: string): ShellHandlers {
  return {
    'shell.info': async () => ({ kind: 'browser', launchPath }),
    'shell.pick': desktopOnly,
    'shell.commands': desktopOnly,
    'shell.document': desktopOnly,
    'shell.close': desktopOnly,
  }
}
