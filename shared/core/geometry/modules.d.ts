declare module '*.ttf?inline' {
  const dataUrl: string
  export default dataUrl
}

// The package's main file is UMD, from which Node cannot import names.
declare module 'opentype.js/dist/opentype.mjs' {
  export * from 'opentype.js'
}
