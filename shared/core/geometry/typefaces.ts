import { z } from 'zod'
import { fromBase64 } from '../../base/base64'
import type { Typeface } from './typeface'

/** Each arrives as a data URL in a chunk of its own, in the renderer and in Node alike. */
const BUNDLED = {
  inter: {
    name: 'Inter',
    load: () => import('@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?inline'),
  },
  jost: {
    name: 'Jost',
    load: () => import('@expo-google-fonts/jost/500Medium/Jost_500Medium.ttf?inline'),
  },
  'roboto-slab': {
    name: 'Roboto Slab',
    load: () =>
      import('@expo-google-fonts/roboto-slab/600SemiBold/RobotoSlab_600SemiBold.ttf?inline'),
  },
  'saira-stencil': {
    name: 'Saira Stencil',
    load: () =>
      import('@expo-google-fonts/saira-stencil-one/400Regular/SairaStencilOne_400Regular.ttf?inline'),
  },
}

export type BundledTypeface = keyof typeof BUNDLED

export const BUNDLED_TYPEFACES = Object.keys(BUNDLED) as BundledTypeface[]

/** A bundled typeface, or the builder's own TTF, OTF or WOFF file. */
export const typefaceChoiceSchema = z.union([
  z.enum(BUNDLED_TYPEFACES),
  z.strictObject({ name: z.string().max(255), base64: z.base64() }),
])

export type TypefaceChoice = z.infer<typeof typefaceChoiceSchema>

export function typefaceName(choice: TypefaceChoice): string {
  return typeof choice === 'string' ? BUNDLED[choice].name : choice.name
}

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

/** The same choice gives the same object, so outlines are worked out once. */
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
