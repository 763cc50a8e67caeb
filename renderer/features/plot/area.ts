import type { Axis } from '@shared/core/dimming/axes'
import type { PlotPoint } from '@shared/core/dimming/points'

/** A plot's drawing area, in pixels from its own top left. */
export class PlotArea {
  constructor(
    readonly xAxis: Axis,
    readonly yAxis: Axis,
    readonly width: number,
    readonly height: number,
  ) {}

  x(value: number): number {
    return this.xAxis.toShare(value) * this.width
  }

  y(value: number): number {
    return (1 - this.yAxis.toShare(value)) * this.height
  }

  pointAt(left: number, top: number): PlotPoint {
    return {
      x: this.xAxis.fromShare(left / this.width),
      y: this.yAxis.fromShare(1 - top / this.height),
    }
  }

  /** For an SVG path's `d`. */
  path(points: readonly PlotPoint[]): string {
    return `M${points.map(({ x, y }) => `${this.x(x).toFixed(1)} ${this.y(y).toFixed(1)}`).join('L')}`
  }

  /** Like `path`, but closed along the bottom, to be filled. */
  pathUnder(points: readonly PlotPoint[]): string {
    return `${this.path(points)}V${this.height}H0Z`
  }

  /** The path of a line from the plot's top to its bottom. */
  verticalLine(x: number): string {
    return `M${this.x(x)} 0V${this.height}`
  }
}
