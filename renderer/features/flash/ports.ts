import { useLocalStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { avrdudeProgrammer } from '@shared/core/flashing/avrdude-programmers'
import type { Via } from '@shared/core/flashing/route'
import { SIMULATED_PORT, type PortInfo } from '@shared/tasks/api/boards'
import { connected, host } from '../../state/host'

/** The available ports, and the one that the builder has chosen. */
export const usePortStore = defineStore('ports', () => {
  const listed = shallowRef<PortInfo[]>([])
  const typedPath = useLocalStorage('clockwright.typedPort', '')
  const chosenPath = ref<string>()
  /** The programmer. Undefined lets Clockwright detect it. */
  const via = ref<Via>()
  const waitForReset = ref(false)
  const backup = ref(true)

  const ports = computed((): PortInfo[] => {
    const path = typedPath.value
    const isExtra = path && !listed.value.some((port) => port.path === path)
    return isExtra ? [...listed.value, { path, title: path, boards: [] }] : listed.value
  })
  /** The chosen port's title. A port stays chosen while unplugged, so that no other board is flashed. */
  const lastTitle = ref('')
  const port = computed(() => chosenPath.value ?? SIMULATED_PORT)
  const present = computed(() => ports.value.find(({ path }) => path === port.value))
  /** The title of a programmer that needs no serial port: one on USB, or on a Raspberry Pi's pins. */
  const portless = computed(() => {
    const programmer = via.value && avrdudeProgrammer(via.value)
    return programmer?.defaultPort === undefined ? undefined : programmer.route.title
  })
  const title = computed(
    () => portless.value ?? present.value?.title ?? (lastTitle.value || 'Simulated board'),
  )
  const isSimulated = computed(() => !portless.value && port.value === SIMULATED_PORT)
  const isPresent = computed(() => Boolean(portless.value ?? present.value))
  const connection = computed(() => ({
    port: portless.value ? 'usb' : port.value,
    via: via.value,
    waitForReset: waitForReset.value,
  }))

  function choose(path: string): void {
    if (!ports.value.some((known) => known.path === path)) typedPath.value = path
    if (path !== chosenPath.value) via.value = undefined
    chosenPath.value = path
  }

  /** Chooses a board that has just been plugged in. */
  function onPortsChanged(now: PortInfo[]): void {
    const isNew = ({ path }: PortInfo) => !listed.value.some((known) => known.path === path)
    const fresh = now.find((known) => known.path !== SIMULATED_PORT && isNew(known))
    listed.value = now
    if (fresh && !portless.value) choose(fresh.path)
  }

  watch(present, (found) => found && (lastTitle.value = found.title))
  watch(
    connected,
    (isConnected) => {
      // The call fails only when the host disconnects, which the status bar already reports.
      if (isConnected)
        host.call('ports.watch', {}, { report: onPortsChanged }).catch(() => undefined)
    },
    { immediate: true },
  )

  return {
    ...{ ports, port, title, isSimulated, isPresent, connection },
    ...{ via, waitForReset, backup, choose },
  }
})
