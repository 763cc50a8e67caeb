<script setup lang="ts">
import { ArchiveRestore, Cpu, FileUp, HardDriveDownload, RefreshCw } from '@lucide/vue'
import { describeSizes } from '@shared/tasks/flashing/describe'
import UiButton from '../../../ui/UiButton.vue'
import UiNote from '../../../ui/UiNote.vue'
import WorkState from '../WorkState.vue'
import { usePortStore } from '../ports'
import EepromEditor from './EepromEditor.vue'
import FuseEditor from './FuseEditor.vue'
import { useChipStore } from './store'

const ports = usePortStore()
const chip = useChipStore()
const { isBusy } = chip.work

const ACTIONS = [
  {
    label: 'Flash a HEX file',
    icon: FileUp,
    hint: 'Writes firmware that was built elsewhere, and verifies it.',
    run: () => chip.flashFile(false),
  },
  {
    label: 'Back up',
    icon: HardDriveDownload,
    hint: 'Saves all that can be read from the chip, in one HEX file.',
    run: chip.backUp,
  },
  {
    label: 'Restore',
    icon: ArchiveRestore,
    hint: 'Writes a backup to the chip again, with its fuses over ISP.',
    run: () => chip.flashFile(true),
  },
]
</script>

<template>
  <div class="sections">
    <div class="row card">
      <Cpu class="emblem" :class="{ known: chip.report }" aria-hidden="true" />
      <div v-if="chip.report" class="spacer">
        <h2>
          {{ chip.report.chip.title }} <code>{{ chip.report.chip.signature }}</code>
        </h2>
        <p class="hint">{{ describeSizes(chip.report.chip) }}</p>
        <p class="hint">{{ ports.title }}, through {{ chip.report.route.title }}</p>
      </div>
      <div v-else class="spacer">
        <h2>{{ ports.title }}</h2>
        <p class="hint">Read the chip to see its signature, fuses, lock bits and EEPROM.</p>
      </div>
      <UiButton
        :variant="chip.report ? 'normal' : 'primary'"
        :icon="RefreshCw"
        :disabled="isBusy"
        @click="chip.read"
        >Read the chip</UiButton
      >
    </div>
    <ul class="jobs">
      <li v-for="{ label, icon, hint, run } in ACTIONS" :key="label">
        <UiButton :icon :disabled="isBusy" @click="run()">{{ label }}</UiButton>
        <p v-if="!chip.report" class="hint">{{ hint }}</p>
      </li>
    </ul>
    <WorkState class="state" :work="chip.work" />
    <template v-if="chip.report">
      <FuseEditor v-if="chip.wanted" />
      <UiNote
        v-else
        tone="info"
        :message="`Fuses and lock bits are not readable through ${chip.report.route.title}.`"
        fix="An ISP programmer reaches them."
      />
      <EepromEditor v-if="chip.eeprom" />
      <UiNote v-for="note in chip.report.notes" :key="note" tone="info" :message="note" />
    </template>
  </div>
</template>

<style scoped>
.card {
  gap: var(--space-4);
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--raised);
}
.card .emblem {
  color: var(--text-faint);
  font-size: 28px;
  stroke-width: 1.2;
}
.card .known {
  color: var(--accent);
}
h2 {
  font-size: var(--size-large);
  font-weight: 600;
}
h2 code {
  margin-left: var(--space-2);
  color: var(--text-soft);
}
.jobs {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-3);
}
.jobs li {
  display: grid;
  align-content: start;
  gap: var(--space-2);
  text-align: center;
}
/* The progress stays in sight when the work was started by a button far down the page. */
.state {
  position: sticky;
  top: 0;
  z-index: 1;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius-small);
  background: var(--raised);
}
</style>
