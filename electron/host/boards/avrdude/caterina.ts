import { UserError } from '@shared/base/errors'
import type { Link } from '@shared/core/flashing/link/link'

const TOUCH_BAUD = 1200
const POLL_MS = 250
const LIMIT_MS = 10_000
/** A new port's permissions are set a moment after it appears. */
const SETTLE_MS = 400
const CATERINA = /:003[67]$/

type Listed = { path: string; usbId?: string }

/**
 * Has a Leonardo's program start the bootloader, and gives the bootloader's port, which may have
 * another name. A program with no USB code has no port to touch: its reset button does the same.
 */
export async function startCaterina(
  link: Link,
  list: () => Promise<Listed[]>,
  signal: AbortSignal,
) {
  let before = await list()
  const waiting = before.find(
    ({ path, usbId }) => path === link.port.path && CATERINA.test(usbId ?? ''),
  )
  if (waiting) return waiting.path
  // Closing drops DTR, which is the sign that the program waits for.
  await link.use(TOUCH_BAUD).catch((error: UserError) => {
    if (error.code !== 'no-port') throw error
  })
  await link.dropLines()
  await link.close()
  for (const deadlineMs = link.nowMs() + LIMIT_MS; link.nowMs() < deadlineMs;) {
    await link.pause(POLL_MS)
    signal.throwIfAborted()
    const now = await list()
    const fresh = now.find((port) =>
      before.every(({ path, usbId }) => path !== port.path || usbId !== port.usbId),
    )
    before = now
    if (!fresh) continue
    await link.pause(SETTLE_MS)
    return fresh.path
  }
  throw new UserError("The board's bootloader did not show up as a port within 10 s.", {
    fix: "Flash again, and press the board's reset button (twice, on a Pro Micro) just as it starts.",
    code: 'no-answer',
  })
}
