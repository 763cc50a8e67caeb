/**
 * Removes the command line's options and commands, in brackets, from the host's advice. The window
 * has controls for them.
 */
export const withoutCliOptions = (text?: string): string | undefined =>
  text?.replace(/ \((--|clockwright )[^)]*\)/g, '')
