/** Bytes travel through the API as base64. Text becomes UTF-8 first. */
export function toBase64(content: string | Uint8Array): string {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content
  const chunks: string[] = []
  for (let at = 0; at < bytes.length; at += 0x2000) {
    chunks.push(String.fromCharCode(...bytes.subarray(at, at + 0x2000)))
  }
  return btoa(chunks.join(''))
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const binary = atob(base64)
  const bytes = new Uint8Array(binary.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at)
  return bytes
}
