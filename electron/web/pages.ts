import { readFile } from 'node:fs/promises'
import { extname, join, sep } from 'node:path'

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
}

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  // Unless this is spelt out, Chromium logs an error when zod looks whether it may compile code.
  // The emulator runs a program as WebAssembly. JavaScript still cannot be made from text.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Menus and dialogs position themselves with inline styles.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
}

export interface PageResponse {
  status: number
  headers: Record<string, string>
  body: string | Buffer<ArrayBuffer>
}

export function errorResponse(status: number, body: string): PageResponse {
  return { status, headers: { ...HEADERS, 'Content-Type': 'text/plain; charset=utf-8' }, body }
}

/** Serves one of the renderer's files, for either shell. A path outside `folder` gets a 404. */
export async function readPage(folder: string, urlPath: string): Promise<PageResponse> {
  try {
    const path = join(folder, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath))
    if (!path.startsWith(folder + sep)) return errorResponse(404, 'Not found.')
    const headers = {
      ...HEADERS,
      'Content-Type': CONTENT_TYPES[extname(path)] ?? 'application/octet-stream',
      // Every other file has a hash of its contents in its name.
      'Cache-Control': extname(path) === '.html' ? 'no-store' : 'max-age=31536000, immutable',
    }
    return { status: 200, headers, body: await readFile(path) }
  } catch {
    return errorResponse(404, 'Not found.')
  }
}
