/** Shares of the full resolution, along each side. */
const SCALES = [1, 0.7, 0.5, 0.35]
const SLOW_MS = 50
/** One step up doubles the pixels, so a frame must be this quick before it is tried. */
const QUICK_MS = 20
/** A picture that has stood for this long is at rest. */
const REST_MS = 200

export interface PacerHooks {
  /** Resolves when the picture is finished, and not merely asked for. */
  draw(scale: number): Promise<void>
  /** `settled`: the latest state is on screen at full resolution. */
  report(drawn: number, settled: boolean): void
}

/**
 * Decides when to draw, and how finely. It draws only when asked, and one picture at a time. A run
 * of slow pictures gets coarser, and the last one is drawn again in full once the run has ended.
 */
export class Pacer {
  private drawn = 0
  private step = 0
  private wanted = false
  private busy = false
  private stopped = false
  private moving = false
  private restTimer: ReturnType<typeof setTimeout> | undefined

  constructor(private readonly hooks: PacerHooks) {}

  request(): void {
    if (this.stopped) return
    this.wanted = true
    this.hooks.report(this.drawn, false)
    clearTimeout(this.restTimer)
    if (this.busy) return
    this.busy = true
    requestAnimationFrame(() => void this.draw())
  }

  stop(): void {
    this.stopped = true
    clearTimeout(this.restTimer)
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
    this.restTimer = setTimeout(() => {
      this.moving = false
      if (scale < 1) this.request()
    }, REST_MS)
  }

  private adapt(tookMs: number): void {
    if (tookMs > SLOW_MS) this.step = Math.min(SCALES.length - 1, this.step + 1)
    if (tookMs < QUICK_MS) this.step = Math.max(0, this.step - 1)
  }
}
