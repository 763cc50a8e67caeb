import { fromBase64 } from '../../base/base64'
import type { Typeface } from './typeface'
import { BUNDLED, type BundledTypeface, type TypefaceChoice } from './typefaces'

const bundled = new Map<BundledTypeface, Promise<Typeface>>()
let latestOwn: { name: string; base64: string; typeface: Promise<Typeface> } | undefined

async function read(name: string, base64: string): Promise<Typeface> {
  const { Typeface } = await import('./typeface')
  return new Typeface(name, fromBase64(base64))
}

async function readBundled(id: BundledTypeface): Promise<Typeface> {
  const { default: dataUrl } = await BUNDLED[id].load()
  return read(BUNDLED[id].name, dataUrl.slice(dataUrl.indexOf(',') + 1))
}

/** Loads a typeface. The same choice gives the same object, so its outlines are computed once. */
export function loadTypeface(choice: TypefaceChoice = 'inter'): Promise<Typeface> {
  if (typeof choice === 'string') {
    if (!bundled.has(choice)) bundled.set(choice, readBundled(choice))
    return bundled.get(choice)!
  }
  if (latestOwn?.base64 !== choice.base64 || latestOwn.name !== choice.name) {
    latestOwn = { ...choice, typeface: read(choice.name, choice.base64) }
  }
  return latestOwn.typeface
}
