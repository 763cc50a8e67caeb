<script setup lang="ts">
import { computed } from 'vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useFontStore } from './store'

const fonts = useFontStore()
/** The clock's own order is marked, except while it is chosen: the closed select has no room. */
const choices = computed(() =>
  fonts.orders.map(({ id, title }) => ({
    value: id,
    label: id === fonts.ownOrder?.id && id !== fonts.order.id ? `${title} (this clock)` : title,
  })),
)
</script>

<template>
  <UiSelect
    :model-value="fonts.order.id"
    label="Bit order"
    :choices
    @update:model-value="fonts.orderId = $event"
  />
</template>
