import type { Design } from '../../design/schema'
import type { Host } from '../api/contract'

/** An option that one format adds to `import` or `export`. */
export interface FormatOption {
  /** `--order <order>` arrives as the text `order`, and `--no-labels` as `labels: false`. */
  flags: string
  description: string
  choices?: readonly string[]
}

/** The options that were given. The others are absent. */
export type FormatOptions = Partial<Record<string, string | boolean>>

/** Every command loads this object, so a format imports its code lazily in `read` or `write`. */
export interface FileFormat {
  /** The value of `--as`. */
  kind: string
  description: string
  options?: readonly FormatOption[]
}

export interface Imported {
  design: Design
  /** What was read, such as "a grid of 11×10". */
  summary: string
  /** What was detected or skipped. */
  notes: string[]
  /** More fields for the result under `--json`. */
  details?: Record<string, unknown>
}

export interface Importer extends FileFormat {
  /** The design with one part replaced. `text` is already decoded. */
  read(design: Design, text: string, options: FormatOptions): Promise<Imported>
}

export type FileContent = string | Uint8Array

/** One file, or a folder of them by relative path, with `/` between its parts. */
export type Exported =
  | FileContent
  | {
      files: Record<string, FileContent>
      /** Those of the files that the builder fills in. One that exists is never replaced. */
      keep?: string[]
    }

/** Reports a warning about a file that is still written. */
export type Warn = (message: string) => void

export interface Exporter extends FileFormat {
  write(design: Design, options: FormatOptions, host: Host, warn?: Warn): Promise<Exported>
}
