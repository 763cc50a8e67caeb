import type { Design } from '../../design/schema'
import type { Host } from '../api/contract'

/** An option that one format adds to `import` or `export`. */
export interface FormatOption {
  /** `--order <order>` arrives as the text `order`, and `--no-labels` as `labels: false`. */
  flags: string
  description: string
  choices?: readonly string[]
}

/** Only those that were given. */
export type FormatOptions = Partial<Record<string, string | boolean>>

/** Every command loads a format's description, so its work is imported inside `read` or `write`. */
export interface Format {
  /** What follows `--as`. */
  kind: string
  description: string
  options?: readonly FormatOption[]
}

export interface Imported {
  design: Design
  /** What was read, such as "a grid of 11×10". */
  summary: string
  /** What was detected or passed over. */
  notes: string[]
  /** More fields for the result under `--json`. */
  details?: Record<string, unknown>
}

export interface Importer extends Format {
  /** The design with one part replaced. `text` is already decoded. */
  read(design: Design, text: string, options: FormatOptions): Promise<Imported>
}

export type FileContent = string | Uint8Array

/** One file, or a folder of them by relative path, with `/` between its parts. */
export type Exported = FileContent | { files: Record<string, FileContent> }

/** Tells the builder something about a file that is written all the same. */
export type Warn = (message: string) => void

export interface Exporter extends Format {
  write(design: Design, options: FormatOptions, host: Host, warn?: Warn): Promise<Exported>
}
