import { watch } from 'vue'
import { useDesignStore } from '../../state/design'
import { useMomentStore } from '../../state/moment'
import { useWorkbenchStore } from '../../state/workbench'
import { useLiveStore } from '../live/store'

/** Clicking a character in the preview opens its glyph, whichever tab is open. */
export function useGlyphPicking(): void {
  const designs = useDesignStore()
  const workbench = useWorkbenchStore()
  watch(
    () => workbench.picked,
    async (picked) => {
      const use = picked && designs.display.font?.(designs.design)
      const character = use?.characterAt(
        picked!.index,
        useMomentStore().utcMs,
        useLiveStore().frame,
      )
      if (!use || character === undefined) return
      const fonts = (await import('./store')).useFontStore()
      fonts.wantsSpare = false
      fonts.open(character)
      workbench.tab = 'font'
    },
  )
}
