import { fromBase64 } from '../../base/base64'

/** What has been written to a chip. */
export interface Program {
  /** From address 0. */
  flash: Uint8Array
  /** Blank if left out. */
  eeprom?: Uint8Array
  /** The size of the variables, which the stack must not reach. Without it, the stack may fill RAM. */
  ramBytes?: number
}

/** Of a build, whose `image` is the flash in base64. */
export const programOf = ({ image, ramBytes }: { image: string; ramBytes: number }): Program => ({
  flash: fromBase64(image),
  ramBytes,
})
