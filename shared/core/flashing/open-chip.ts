/** Connects to a chip, and checks that the route found is the one that the user meant. */
import { UserError } from '../../base/errors'
import { connect, connectToArduinoIsp, type ProbeOptions } from './connect'
import type { ChipAccess } from './job'
import type { Link } from './link/link'
import { withNativeAccess, type ChipFinder } from './native-access'
import type { Programmer } from './protocols/programmer'
import { isIsp, type Route, type Via } from './route'
import { runsArduinoIsp } from './detect-arduino-isp'
import { defaultVia } from './targets'

export interface ConnectOptions extends ProbeOptions {
  /** The route that the user chose explicitly. `via` may be only a guess. */
  chosenVia?: Via
  findChip: ChipFinder
}

function wrongRouteError(route: Route, wantsIsp: boolean): UserError {
  if (wantsIsp) {
    return new UserError(`The board answers with ${route.title}, and is no ISP programmer.`, {
      fix: 'Nothing was changed. To program a chip through it, upload the ArduinoISP sketch to it. To flash the board itself, name it (--board).',
      code: 'found-bootloader',
    })
  }
  return new UserError(`This is ${route.title}, and not a bootloader.`, {
    fix: `Nothing was changed. To program the chip that is wired to it, choose it (--via ${route.via}). To flash an Arduino itself, take the capacitor off its RESET pin.`,
    code: 'found-programmer',
  })
}

function wouldReplaceSketchError(): UserError {
  return new UserError('This board runs ArduinoISP, and flashing the board would replace that.', {
    fix: 'Nothing was changed. Choose the chip that is wired to it (--via arduino-isp), or the board itself (--via bootloader).',
    code: 'runs-arduino-isp',
  })
}

/** Whether the user means ISP rather than a bootloader. Undefined if either will do. */
function wantsIsp({ chosenVia, target }: ConnectOptions, found: Route): boolean | undefined {
  // The Mega's bootloader does speak STK500v2.
  if (chosenVia === 'stk500v2' && found.bootBytes === 8192) return undefined
  const via = chosenVia ?? (target && defaultVia(target))
  return via && via !== 'bootloader'
}

/**
 * An ArduinoISP board without a capacitor on RESET answers with its bootloader first. Unless the
 * user chose a route, this looks for the sketch in its flash, and connects to that.
 */
async function resolveArduinoIsp(
  link: Link,
  found: Programmer,
  options: ConnectOptions,
): Promise<Programmer> {
  const isAmbiguous = options.chosenVia === undefined && !isIsp(found.route)
  if (!isAmbiguous || !(await runsArduinoIsp(found, options.signal))) return found
  await found.leave()
  if (wantsIsp(options, found.route) === false) throw wouldReplaceSketchError()
  return (await connectToArduinoIsp(link)) ?? connect(link, { ...options, via: 'arduino-isp' })
}

/** Connects, and runs `work` on the chip. `onFound` is called even if the route proves wrong. */
export async function openChip<Result>(
  link: Link,
  options: ConnectOptions,
  onFound: (access: ChipAccess) => void,
  work: (access: ChipAccess) => Promise<Result>,
): Promise<Result> {
  const programmer = await resolveArduinoIsp(link, await connect(link, options), options)
  const { route } = programmer
  const isp = wantsIsp(options, route)
  const isWrong = isp !== undefined && isp !== isIsp(route)
  if (isWrong && !isp && options.chosenVia) throw wrongRouteError(route, isp)
  return withNativeAccess(programmer, options, (access) => {
    onFound(access)
    if (isWrong) throw wrongRouteError(route, isp)
    return work(access)
  })
}
