import { UserError } from '../../../../base/errors'
import { languageSchema, type Language } from './schema'

const files = import.meta.glob<unknown>('../../../../../assets/languages/*.json', {
  import: 'default',
  eager: true,
})

export const LANGUAGES: readonly Language[] = Object.values(files)
  .map((file) => languageSchema.parse(file))
  .sort((a, b) => (a.name < b.name ? -1 : 1))

/** Finds a language by its id or either of its names, in upper or lower case. */
export function languageOf(name: string): Language {
  const sought = name.trim().toLowerCase().replace('_', '-')
  const found = LANGUAGES.find((language) =>
    [language.id, language.name, language.nativeName].some((own) => own.toLowerCase() === sought),
  )
  if (found) return found
  throw new UserError(`There is no language "${name}".`, {
    fix: `Use one of ${LANGUAGES.map(({ id }) => id).join(', ')}, or import your own phrases.`,
  })
}
