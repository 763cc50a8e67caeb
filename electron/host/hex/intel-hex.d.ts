declare module 'intel-hex' {
  const intelHex: {
    parse(text: string, bufferSize?: number, addressOffset?: number): { data: Uint8Array }
  }
  export default intelHex
}
