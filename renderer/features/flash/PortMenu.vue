<script setup lang="ts">
import { Check, ChevronDown, FlaskConical, LifeBuoy, Unplug, Usb } from '@lucide/vue'
import { PopoverContent, PopoverPortal, PopoverRoot, PopoverTrigger } from 'reka-ui'
import { ref } from 'vue'
import { TARGETS } from '@shared/core/flashing/targets'
import { SIMULATED_PORT, type PortInfo } from '@shared/tasks/api/boards'
import { useMessageStore } from '../../state/messages'
import UiButton from '../../ui/UiButton.vue'
import UiField from '../../ui/UiField.vue'
import ProgrammerFields from './ProgrammerFields.vue'
import { usePortStore } from './ports'

const ports = usePortStore()
const isOpen = ref(false)
const typed = ref('')

function hint({ path, boards, manufacturer }: PortInfo): string {
  if (path === SIMULATED_PORT) return 'No hardware: try flashing, and see it run'
  return boards.length > 1 ? `Perhaps ${TARGETS[boards[0]!].title}` : (manufacturer ?? path)
}

function choose(path: string): void {
  if (!path) return
  ports.choose(path)
  typed.value = ''
  isOpen.value = false
}

function help(): void {
  isOpen.value = false
  useMessageStore().help = 'ports'
}
</script>

<template>
  <PopoverRoot v-model:open="isOpen">
    <PopoverTrigger class="control row trigger" :aria-label="`Port: ${ports.title}`">
      <FlaskConical v-if="ports.isSimulated" aria-hidden="true" />
      <Usb v-else-if="ports.isPresent" class="live" aria-hidden="true" />
      <Unplug v-else class="gone" role="img" aria-label="unplugged" />
      <span class="truncate">{{ ports.title }}</span>
      <span class="spacer" />
      <ChevronDown aria-hidden="true" />
    </PopoverTrigger>
    <PopoverPortal>
      <PopoverContent align="end" :side-offset="8" aria-label="Ports" as-child>
        <div class="stack floating menu">
          <ul>
            <li v-for="port in ports.ports" :key="port.path">
              <button
                class="row port"
                :aria-pressed="port.path === ports.port"
                @click="choose(port.path)"
              >
                <component
                  :is="port.path === SIMULATED_PORT ? FlaskConical : Usb"
                  aria-hidden="true"
                />
                <span class="names">
                  <span class="truncate">{{ port.title }}</span>
                  <span class="hint truncate">{{ hint(port) }}</span>
                </span>
                <Check v-if="port.path === ports.port" class="tick" aria-hidden="true" />
              </button>
            </li>
          </ul>
          <div class="stack options">
            <UiField label="Another port">
              <input
                v-model.trim="typed"
                class="control"
                placeholder="/dev/ttyS0 or COM7, then Enter"
                spellcheck="false"
                @keydown.enter.prevent="choose(typed)"
              />
            </UiField>
            <ProgrammerFields />
            <UiButton :icon="LifeBuoy" @click="help">My board is not listed</UiButton>
          </div>
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.trigger {
  width: 17em;
}
.trigger svg,
.port svg {
  color: var(--text-faint);
}
.trigger .live {
  color: var(--good);
}
.trigger .gone {
  color: var(--warning);
}
.menu {
  gap: var(--space-2);
  width: 25em;
  max-height: calc(100vh - 72px);
  padding: var(--space-2);
  overflow: auto;
}
.port {
  gap: var(--space-3);
  width: 100%;
  padding: var(--space-2);
  border-radius: var(--radius-small);
}
.port:hover {
  background: var(--hover);
}
.port .tick {
  color: var(--accent);
}
.names {
  display: grid;
  flex: 1;
}
.options {
  padding: var(--space-3) var(--space-2) var(--space-2);
  border-top: 1px solid var(--line);
}
</style>
