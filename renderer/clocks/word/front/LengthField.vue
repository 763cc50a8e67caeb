<script setup lang="ts">
import { computed } from 'vue'
import { z } from 'zod'
import { frontSchema, type Front } from '@shared/clocks/word/front-schema'
import UiField from '../../../ui/UiField.vue'
import UiNumber from '../../../ui/UiNumber.vue'
import { useClockField } from '../store'

type Group = 'holes' | 'dots' | 'cutting' | 'baffle'
type Lengths<Part> = Extract<keyof Part, `${string}Mm`>
type Path = Lengths<Front> | { [Name in Group]: `${Name}.${Lengths<Front[Name]>}` }[Group]

/** One of the front's lengths, within the limits that the design's schema sets. */
const { path, step = 0.1 } = defineProps<{
  path: Path
  label: string
  hint?: string
  step?: number
}>()

const [key, group] = path.split('.').reverse() as [string, Group?]
const field = useClockField(
  ({ front }) => (group ? front[group] : front) as Record<string, unknown>,
  key,
)
const mm = computed({ get: () => Number(field.value), set: (value) => (field.value = value) })

const shape: Record<string, z.ZodType> = group
  ? frontSchema.shape[group].unwrap().shape
  : frontSchema.shape
const schema = shape[key]
const limits = (schema instanceof z.ZodDefault ? schema.unwrap() : schema) as z.ZodNumber
</script>

<template>
  <UiField :label :hint :field="`front.${path}`">
    <UiNumber
      v-model="mm"
      :min="limits.minValue!"
      :max="limits.maxValue!"
      :step
      :decimals="3"
      unit="mm"
    />
  </UiField>
</template>
