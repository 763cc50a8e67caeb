import { UserError } from '../../base/errors'

/** The exit code decides that avrdude failed. Its output, which varies by version, suggests why. */
const CAUSES: [pattern: RegExp, code: string, cause: string, fix: string][] = [
  [
    /bad CPU type|error -86/i,
    'rosetta',
    'it is an Intel program',
    'Run `softwareupdate --install-rosetta`, or `brew install avrdude`.',
  ],
  [
    /(find|invalid) programmer id|not (configured|available)/i,
    'no-programmer',
    'it does not have that programmer',
    '`avrdude -c ?` lists those that it has. linuxgpio needs its pins in ~/.avrduderc.',
  ],
  [
    /permission denied|not permitted|access denied/i,
    'denied',
    'it may not open the programmer',
    'On Linux, add a udev rule for it, or join its group. On Windows, install the WinUSB driver.',
  ],
  [
    /(not|cannot|unable to|n't) (find|open)|no usb support/i,
    'no-port',
    'it cannot find or open the programmer',
    'Plug it in, and check the port. On Windows, a USB programmer needs the WinUSB driver.',
  ],
  [
    /target does(n't| not) answer|initialization failed|invalid device signature/i,
    'no-target',
    'the chip does not answer',
    "Check the chip's power and wires.",
  ],
  [
    /expected signature/i,
    'wrong-chip',
    'the chip is not the one that was named',
    'Choose the board that you have, or name its chip (--chip).',
  ],
  [
    /verification (error|mismatch)/i,
    'verify-failed',
    'what it read back differs from what it wrote',
    "Check the chip's supply and wires, and flash again.",
  ],
  [
    /not responding|not in sync|did not finish|timeout/i,
    'no-answer',
    'the board does not answer',
    'Check the port and the choice of programmer.',
  ],
]

export function explainAvrdude(output: string): UserError {
  const [, code = 'avrdude-failed', cause, fix] =
    CAUSES.find(([pattern]) => pattern.test(output)) ?? []
  const message = cause ? `avrdude failed: ${cause}.` : 'avrdude failed.'
  return new UserError(message, { fix, code, detail: output.trim() })
}
