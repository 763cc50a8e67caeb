import { UserError } from '@shared/base/errors'
import type { Link } from '@shared/core/flashing/link/link'

const TOUCH_BAUD = 1200
const POLL_MS = 250
const TIMEOUT_MS = 10_000
/** A new port's permissions are set a moment after it appears. */
const SETTLE_MS = 400
const CATERINA_USB_ID = /:003[67]$/

type ListedPort = { path: string; usbId?: string }

/**
 * Starts a Leonardo's bootloader (Caterina) with the 1200-baud touch, and returns the bootloader's
 * port, which may have another name. A program without USB code has no port to touch, so the user
 * presses reset instead.
 */
export async function startCaterina(
  link: Link,
  listPorts: () => Promise<ListedPort[]>,
  signal: AbortSignal,
) {
  let before = await listPorts()
  const waiting = before.find(
    ({ path, usbId }) => path === link.port.path && CATERINA_USB_ID.test(usbId ?? ''),
  )
  if (waiting) return waiting.path
  // The program restarts into the bootloader when DTR drops at 1200 baud.
  await link.openAt(TOUCH_BAUD).catch((error: UserError) => {
    if (error.code !== 'no-port') throw error
  })
  await link.dropLines()
  await link.close()
  for (const deadlineMs = link.nowMs() + TIMEOUT_MS; link.nowMs() < deadlineMs;) {
    await link.pause(POLL_MS)
    signal.throwIfAborted()
    const now = await listPorts()
    const newPort = now.find((port) =>
      before.every(({ path, usbId }) => path !== port.path || usbId !== port.usbId),
    )
    before = now
    if (!newPort) continue
    await link.pause(SETTLE_MS)
    return newPort.path
  }
  throw new UserError("The board's bootloader did not show up as a port within 10 s.", {
    fix: "Flash again, and press the board's reset button (twice, on a Pro Micro) just as it starts.",
    code: 'no-answer',
  })
}
