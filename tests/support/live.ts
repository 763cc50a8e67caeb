import type { Page } from 'playwright-core'

/** The preview's sign and controls, and the proof in the status bar. */
export function livePreview(page: Page) {
  const sign = page.getByTestId('source')
  return {
    sign,
    proof: page.getByTestId('proof'),
    shows: (source: string) => sign.getByText(source, { exact: true }).waitFor(),
    press: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    holdAt: (hour: number, minute: number) =>
      page.getByRole('slider', { name: 'Time of day' }).fill(String(hour * 60 + minute)),
    /** A headless browser never hides a page by itself. */
    setHidden: (isHidden: boolean) =>
      page.evaluate(
        (value) => {
          Object.defineProperty(document, 'visibilityState', { value, configurable: true })
          document.dispatchEvent(new Event('visibilitychange'))
        },
        isHidden ? 'hidden' : 'visible',
      ),
  }
}
