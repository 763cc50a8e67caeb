declare module 'naughty-words' {
  /** By language code. */
  const lists: Record<string, string[]>
  export default lists
}
