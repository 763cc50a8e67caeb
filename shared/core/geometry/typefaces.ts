import { z } from 'zod'

/** Each file is imported as a data URL in its own chunk, in the renderer and in Node alike. */
export const BUNDLED = {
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
