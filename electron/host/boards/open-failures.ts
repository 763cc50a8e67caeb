import { UserError } from '@shared/base/errors'
import { busyAdvice, CH340_DRIVER_ADVICE, permissionAdvice } from '@shared/core/flashing/advice'
import { groupOwning, programsHolding } from './system'

/** serialport gives no error code, only the system's message, which differs between systems. */
export async function explainOpenFailure(path: string, { message }: Error): Promise<UserError> {
  const failure = (cause: string, code: string, fix: string) =>
    new UserError(`Cannot open ${path}: ${cause}.`, { fix, code })

  if (/no such (file|device)|not found|not configured/i.test(message)) {
    const fix = 'Plug the board in, or choose one of the ports that are there (clockwright ports).'
    return failure('there is no such port', 'no-port', fix)
  }
  if (/cannot lock|busy|temporarily unavailable|access denied/i.test(message)) {
    return failure('another program has it open', 'busy', busyAdvice(await programsHolding(path)))
  }
  if (/permission denied/i.test(message)) {
    return failure('you have no permission', 'denied', permissionAdvice(await groupOwning(path)))
  }
  if (/SetCommState|error code 31/i.test(message)) {
    return failure('its driver refuses the settings', 'bad-driver', CH340_DRIVER_ADVICE)
  }
  if (/inappropriate ioctl|is a directory/i.test(message)) {
    return failure(
      'it is not a serial port',
      'no-port',
      'Choose one of the ports that are listed (clockwright ports).',
    )
  }
  return failure(message, 'no-port', 'Unplug the board, and plug it in again.')
}
