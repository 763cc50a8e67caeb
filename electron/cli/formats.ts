import { Option, type Command } from 'commander'
import type { FileFormat, FormatOption, FormatOptions } from '@shared/tasks/exchange/format'

const nameOf = ({ flags }: FormatOption): string => new Option(flags).attributeName()

function addOptions(command: Command, formats: readonly FileFormat[]): void {
  const all = formats.flatMap(({ kind, options = [] }) => options.map((own) => ({ kind, ...own })))
  for (const flags of new Set(all.map(({ flags }) => flags))) {
    const uses = all.filter((option) => option.flags === flags)
    const { description, choices } = uses[0]!
    const kinds = uses.map(({ kind }) => kind).join(', ')
    const listed = choices ? ` (${choices.join(', ')})` : ''
    command.option(flags, `${kinds}: ${description}${listed}`)
  }
}

function givenOptions(
  command: Command,
  format: FileFormat,
  formats: readonly FileFormat[],
): FormatOptions {
  const given: FormatOptions = {}
  for (const option of formats.flatMap(({ options = [] }) => options)) {
    const name = nameOf(option)
    if (command.getOptionValueSource(name) !== 'cli') continue
    const own = format.options?.find((other) => nameOf(other) === name)
    if (!own) command.error(`error: option '${option.flags}' is not for --as ${format.kind}`)
    given[name] = command.getOptionValue(name)
    if (own.choices && !own.choices.includes(String(given[name])))
      command.error(`error: option '${own.flags}' takes one of ${own.choices.join(', ')}`)
  }
  return given
}

/** Adds `--as` and each format's options. Call the result in the action, to get what was chosen. */
export function addFormatOptions<Kind extends FileFormat>(
  command: Command,
  formats: readonly Kind[],
): () => { format: Kind; options: FormatOptions } {
  const kinds = formats.map(({ kind }) => kind)
  command.addOption(new Option('--as <kind>', 'the format').choices(kinds).makeOptionMandatory())
  addOptions(command, formats)
  const lines = formats.map(({ kind, description }) => `  ${kind.padEnd(12)}${description}`)
  command.addHelpText('after', ['', 'Kinds:', ...lines].join('\n'))
  return () => {
    const format = formats[kinds.indexOf(command.getOptionValue('as'))]!
    return { format, options: givenOptions(command, format, formats) }
  }
}
