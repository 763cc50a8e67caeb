export const toDigits = (value: number, digits: number): number => Number(value.toPrecision(digits))

const format = (value: number, maximumSignificantDigits: number): string =>
  value.toLocaleString('en', { maximumSignificantDigits })

export const formatLux = (lux: number, digits = 2): string => `${format(lux, digits)} lx`
export const formatPercent = (percent: number): string => `${format(percent, 3)} %`
export const formatSeconds = (seconds: number): string => `${format(seconds, 2)} s`
