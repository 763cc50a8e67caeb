/** A part on the bus, byte by byte. */
export interface I2cDevice {
  title: string
  address: number
  /** Whether it takes 400 kHz, or only 100. */
  isFast: boolean
  isMissing?: boolean
  /** It has been addressed. */
  start(isRead: boolean): void
  write(byte: number): void
  read(): number
  stop?(): void
}
