<script setup lang="ts">
import { computed } from 'vue'
import { hexDigits } from '@shared/base/bits'
import { isWiring, ORDERS, type BitOrder } from '@shared/core/fonts/orders'
import UiField from '../../../ui/UiField.vue'
import UiSegmented from '../../../ui/UiSegmented.vue'
import UiSelect from '../../../ui/UiSelect.vue'
import { useFontStore } from '../store'
import { useDraft } from './draft'

const FITS = [
  { value: 'squeeze', label: 'Squeeze' },
  { value: 'crop', label: 'Crop' },
] as const

const draft = useDraft()
const fonts = useFontStore()

const titleOf = (order: BitOrder): string =>
  isWiring(order) ? `${order.title}, ${order.segments} segments` : order.title
const detect = (found?: string) => ({ value: '', label: found ? `Found: ${found}` : 'Detect' })
const detected = computed(() => draft.reading?.detected ?? {})

const arrays = computed(() => [
  detect(draft.overrides.array ? undefined : detected.value.array),
  ...(draft.file?.arrays ?? []).map((name) => ({ value: name, label: name })),
])
const orders = computed(() => {
  const all = [...ORDERS, ...fonts.orders.filter((order) => !ORDERS.includes(order))]
  const found = all.find(({ id }) => id === detected.value.order && !draft.overrides.order)
  return [detect(found?.title), ...all.map((order) => ({ value: order.id, label: titleOf(order) }))]
})
const first = computed(() =>
  detected.value.first === undefined ? 'Detect' : `0x${hexDigits(detected.value.first, 2)}`,
)
const size = computed(() =>
  draft.reading?.kind === 'dots' ? `${draft.reading.width}x${draft.reading.height}` : 'Detect',
)
const hasSize = computed(() => draft.reading?.kind !== 'segments' || draft.overrides.size !== '')
const offersFit = computed(
  () =>
    draft.fit ||
    draft.isTooLarge ||
    (draft.reading?.kind === 'dots' && draft.taken?.altered.length),
)
</script>

<template>
  <div v-if="draft.file?.arrays.length" class="pairs">
    <UiField v-if="arrays.length > 2" class="wide" label="Table">
      <UiSelect v-model="draft.overrides.array" :choices="arrays" />
    </UiField>
    <UiField :class="{ wide: hasSize }" label="Order">
      <UiSelect v-model="draft.overrides.order" :choices="orders" />
    </UiField>
    <UiField label="First code">
      <input v-model.lazy.trim="draft.overrides.first" class="control" :placeholder="first" />
    </UiField>
    <UiField v-if="hasSize" label="Size in dots">
      <input v-model.lazy.trim="draft.overrides.size" class="control" :placeholder="size" />
    </UiField>
  </div>
  <UiField v-if="offersFit" label="Glyphs that are too large" group>
    <UiSegmented
      :model-value="draft.fit ?? (draft.isTooLarge ? undefined : 'squeeze')"
      label="Glyphs that are too large"
      :choices="FITS"
      @update:model-value="draft.fit = $event"
    />
  </UiField>
</template>

<style scoped>
.pairs {
  row-gap: var(--space-2);
}
.wide {
  grid-column: 1 / -1;
}
</style>
