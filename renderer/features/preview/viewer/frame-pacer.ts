/** Shares of the full resolution, along each side. */
const SCALES = [1, 0.7, 0.5, 0.35]
const SLOW_MS = 50
/** One step up doubles the pixels, so a frame must be this quick before it is tried. */
const QUICK_MS = 20
/** After this long without a request, the picture is drawn again at full resolution. */
const IDLE_MS = 200

export interface FramePacerHooks {
  /** Resolves when the picture is finished, and not merely asked for. */
  draw(scale: number): Promise<void>
  /** `settled`: the latest state is on screen at full resolution. */
  report(drawn: number, settled: boolean): void
}

/**
 * Decides when to draw, and at what resolution. It draws only when asked, and one frame at a time.
 * A run of slow frames lowers the resolution, and the last is drawn again in full once the run
 * ends.
 */
export class FramePacer {
  private drawn = 0
  private step = 0
  private wanted = false
  private busy = false
  private stopped = false
  private moving = false
  private idleTimer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly hooks: FramePacerHooks) {}

  request(): void {
    if (this.stopped) return
    this.wanted = true
    this.hooks.report(this.drawn, false)
    clearTimeout(this.idleTimer)
    if (this.busy) return
    this.busy = true
    requestAnimationFrame(() => void this.draw())
  }

  stop(): void {
    this.stopped = true
    clearTimeout(this.idleTimer)
  }

  private async draw(): Promise<void> {
    if (this.stopped) return
    const scale = this.moving ? SCALES[this.step]! : 1
    const startMs = performance.now()
    this.wanted = false
    try {
      await this.hooks.draw(scale)
    } finally {
      this.busy = false
    }
    if (this.stopped) return
    if (this.moving) this.adapt(performance.now() - startMs)
    this.moving = true
    this.drawn++
    if (this.wanted) return this.request()
    this.hooks.report(this.drawn, scale === 1)
    this.idleTimer = setTimeout(() => {
      this.moving = false
      if (scale < 1) this.request()
    }, IDLE_MS)
  }

  private adapt(tookMs: number): void {
    if (tookMs > SLOW_MS) this.step = Math.min(SCALES.length - 1, this.step + 1)
    if (tookMs < QUICK_MS) this.step = Math.max(0, this.step - 1)
  }
}
