<script setup lang="ts">
import { computed } from 'vue'
import { isError } from '@shared/base/problems'
import { boardOf } from '@shared/core/hardware/boards'
import { canServe, type PinRole } from '@shared/core/hardware/pins'
import { pinRolesOf } from '@shared/design/displays'
import { useDesignStore } from '../../state/design'
import UiField from '../../ui/UiField.vue'
import UiSelect from '../../ui/UiSelect.vue'
import type { Choice } from '../../ui/choice'

const designs = useDesignStore()
const roles = computed(() => pinRolesOf(designs.design))
const wrong = computed(() => new Set(designs.problems.filter(isError).map(({ field }) => field)))

/** The sensor keeps its pin while the clock dims by the time of day. */
const isIdle = ({ id }: PinRole): boolean =>
  id === 'sensor' && id in designs.design.pins && designs.design.dimming?.source === 'schedule'

function choicesFor(role: PinRole): Choice<string | undefined>[] {
  const chosen = designs.design.pins[role.id]
  const usable = boardOf(designs.design).pins.filter((pin) => canServe(pin, role))
  const labels = new Set([...usable.map(({ label }) => label), ...(chosen ? [chosen] : [])])
  const none = role.optional || !chosen ? [{ value: undefined, label: 'Not fitted' }] : []
  return [...none, ...[...labels].map((label) => ({ value: label, label }))]
}

function choose({ id }: PinRole, label: string | undefined): void {
  designs.edit(({ pins }) => (label ? (pins[id] = label) : Reflect.deleteProperty(pins, id)))
}
</script>

<template>
  <div class="pins">
    <UiField
      v-for="role in roles"
      :key="role.id"
      :class="{ wrong: wrong.has(`pins.${role.id}`) }"
      :label="isIdle(role) ? `${role.title} (unused)` : role.title"
      :field="`pins.${role.id}`"
    >
      <UiSelect
        :model-value="designs.design.pins[role.id]"
        :choices="choicesFor(role)"
        @update:model-value="choose(role, $event)"
      />
    </UiField>
  </div>
</template>

<style scoped>
.pins {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: var(--space-3) var(--space-2);
}
.wrong {
  --line-strong: var(--error);
}
</style>
