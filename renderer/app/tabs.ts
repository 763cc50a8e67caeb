import {
  CalendarClock,
  Clock4,
  Cpu,
  Grip,
  Grid3x3,
  Hammer,
  SunMoon,
  Activity,
  Type,
} from '@lucide/vue'
import { defineAsyncComponent, type Component } from 'vue'
import type { TabId } from '@shared/base/problems'

interface Tab {
  title: string
  icon: Component
  editor: Component
  /** Fetches the editor ahead of its use. */
  load(): Promise<Component>
}

function tab(title: string, icon: Component, load: Tab['load']): Tab {
  return { title, icon, load, editor: defineAsyncComponent(load) }
}

export const TABS: Record<TabId, Tab> = {
  face: tab('Face', Grid3x3, () => import('../clocks/word/FaceTab.vue')),
  text: tab('Text', CalendarClock, () => import('../clocks/text/TextTab.vue')),
  font: tab('Font', Type, () => import('../features/font/FontTab.vue')),
  dimming: tab('Dimming', SunMoon, () => import('../features/dimming/DimmingTab.vue')),
  scope: tab('Scope', Activity, () => import('../clocks/dimmer/ScopeTab.vue')),
  matrix: tab('Matrix', Grip, () => import('../clocks/matrix/MatrixTab.vue')),
  movement: tab('Movement', Clock4, () => import('../clocks/movement/MovementTab.vue')),
  hardware: tab('Hardware', Cpu, () => import('../features/hardware/HardwareTab.vue')),
  make: tab('Make', Hammer, () => import('./MakeTab.vue')),
}
