/** The host names the command line's options and commands in brackets. The window has controls for them. */
export const withoutOptions = (text?: string): string | undefined =>
  text?.replace(/ \((--|clockwright )[^)]*\)/g, '')
