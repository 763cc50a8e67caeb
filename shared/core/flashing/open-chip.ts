/** Decides whether what answers on a port is what the builder means to program. */
import { UserError } from '../../base/errors'
import { connect, connectToSketch, type Search } from './connect'
import type { Access } from './job'
import type { Link } from './link/link'
import { withChip, type ChipFinder } from './native-access'
import type { Programmer } from './protocols/programmer'
import { isInCircuit, type Route, type Via } from './route'
import { runsArduinoIsp } from './sketch-finder'
import { defaultVia } from './targets'

export interface Wish extends Search {
  /** The builder's own choice. `via` may be a mere guess. */
  chosenVia?: Via
  findChip: ChipFinder
}

function wrongRoute(route: Route, wantsIsp: boolean): UserError {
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

function wouldReplaceSketch(): UserError {
  return new UserError('This board runs ArduinoISP, and flashing the board would replace that.', {
    fix: 'Nothing was changed. Choose the chip that is wired to it (--via arduino-isp), or the board itself (--via bootloader).',
    code: 'runs-arduino-isp',
  })
}

/** Undefined if either way will do. */
function wantsIsp({ chosenVia, target }: Wish, found: Route): boolean | undefined {
  // The Mega's bootloader does speak STK500v2.
  if (chosenVia === 'stk500v2' && found.bootBytes === 8192) return undefined
  const via = chosenVia ?? (target && defaultVia(target))
  return via && via !== 'bootloader'
}

/** A board without the capacitor answers with its bootloader, whichever of the two is meant. */
async function pastBootloader(link: Link, found: Programmer, wish: Wish): Promise<Programmer> {
  const isOpenQuestion = wish.chosenVia === undefined && !isInCircuit(found.route)
  if (!isOpenQuestion || !(await runsArduinoIsp(found, wish.signal))) return found
  await found.leave()
  if (wantsIsp(wish, found.route) === false) throw wouldReplaceSketch()
  return (await connectToSketch(link)) ?? connect(link, { ...wish, via: 'arduino-isp' })
}

/** `onFound` hears of the chip even if it then proves to be the wrong one. */
export async function reachChip<Result>(
  link: Link,
  wish: Wish,
  onFound: (access: Access) => void,
  work: (access: Access) => Promise<Result>,
): Promise<Result> {
  const programmer = await pastBootloader(link, await connect(link, wish), wish)
  const { route } = programmer
  const isp = wantsIsp(wish, route)
  const isWrong = isp !== undefined && isp !== isInCircuit(route)
  if (isWrong && !isp && wish.chosenVia) throw wrongRoute(route, isp)
  return withChip(programmer, wish, (access) => {
    onFound(access)
    if (isWrong) throw wrongRoute(route, isp)
    return work(access)
  })
}
