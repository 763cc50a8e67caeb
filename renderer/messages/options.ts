/** The host names the command line's options in brackets. The window has controls for them. */
export const withoutOptions = (text?: string): string | undefined =>
  text?.replace(/ \(--[^)]*\)/g, '')
