import { useEventListener } from '@vueuse/core'
import { readGlyph, writeGlyph } from '@shared/core/fonts/clipboard'
import { useMessageStore } from '../../state/messages'
import { useFontStore } from './store'

/** Text fields and selected text keep the clipboard for themselves. */
const isForText = ({ target }: Event): boolean =>
  (target instanceof Element && target.closest('input, textarea, [role=dialog]') !== null) ||
  getSelection()?.isCollapsed === false

/** Copies and pastes the open glyph as plain text, for as long as the calling component lives. */
export function useGlyphClipboard() {
  const fonts = useFontStore()
  const { notify } = useMessageStore()

  function paste(text: string): boolean {
    const glyph = readGlyph(text, fonts.font, fonts.order)
    if (glyph !== undefined) fonts.setGlyph(glyph)
    return glyph !== undefined
  }

  const refuse = (): void =>
    notify(
      'info',
      'The clipboard holds no glyph for this font.',
      'Copy a glyph, or its numbers from a table.',
    )

  useEventListener(document, 'copy', (event) => {
    if (isForText(event)) return
    event.preventDefault()
    event.clipboardData?.setData('text/plain', (fonts.copied = writeGlyph(fonts.glyph)))
  })

  useEventListener(
    document,
    'paste',
    (event) => {
      if (isForText(event)) return
      const text = event.clipboardData?.getData('text/plain').trim() ?? ''
      // Other text of several lines propagates to `useTextImport`, which imports it as a font.
      if (paste(text)) event.stopPropagation()
      else if (!text.includes('\n')) refuse()
    },
    { capture: true },
  )

  return {
    copy(): void {
      fonts.copied = writeGlyph(fonts.glyph)
      getSelection()?.removeAllRanges()
      document.execCommand('copy')
    },
    paste: (): void => void (paste(fonts.copied ?? '') || refuse()),
  }
}
