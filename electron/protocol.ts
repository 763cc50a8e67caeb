import { protocol } from 'electron'
import { rendererFolder } from './host/environment'
import { readPage, errorResponse } from './web/pages'

export const APP_URL = 'app://clockwright/'

/** Only possible before the application is ready. */
export function registerAppScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, codeCache: true }
  protocol.registerSchemesAsPrivileged([{ scheme: 'app', privileges }])
}

export function serveRenderer(): void {
  protocol.handle('app', async ({ url }) => {
    const { body, status, headers } = url.startsWith(APP_URL)
      ? await readPage(rendererFolder(), new URL(url).pathname)
      : errorResponse(404, 'Not found.')
    return new Response(body, { status, headers })
  })
}
