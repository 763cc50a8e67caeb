import { timingSafeEqual } from 'node:crypto'
import type { IncomingMessage } from 'node:http'

/**
 * Whether a request comes from this server's own page, or from no page at all. Host stops a foreign
 * name that resolves to loopback; Origin stops a foreign page. Any port will do in Host, so that
 * an SSH tunnel works.
 */
export function isSameOrigin({ headers: { host = '', origin } }: IncomingMessage): boolean {
  const isLoopback = /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/.test(host)
  return isLoopback && (origin === undefined || origin === `http://${host}`)
}

export function splitUrl({ url = '' }: IncomingMessage): { path: string; query: URLSearchParams } {
  const [path = '', query] = url.split('?')
  return { path, query: new URLSearchParams(query) }
}

export function hasToken(request: IncomingMessage, token: string): boolean {
  const given = Buffer.from(splitUrl(request).query.get('token') ?? '')
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token))
}
