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
import type { TabId } from '@shared/problems'

interface Tab {
  title: string
  icon: Component
  editor: Component
}

export const TABS: Record<TabId, Tab> = {
  face: {
    title: 'Face',
    icon: Grid3x3,
    editor: defineAsyncComponent(() => import('../face/FaceTab.vue')),
  },
  text: {
    title: 'Text',
    icon: CalendarClock,
    editor: defineAsyncComponent(() => import('../text/TextTab.vue')),
  },
  font: {
    title: 'Font',
    icon: Type,
    editor: defineAsyncComponent(() => import('../font/FontTab.vue')),
  },
  dimming: {
    title: 'Dimming',
    icon: SunMoon,
    editor: defineAsyncComponent(() => import('../dimming/DimmingTab.vue')),
  },
  scope: {
    title: 'Scope',
    icon: Activity,
    editor: defineAsyncComponent(() => import('../scope/ScopeTab.vue')),
  },
  matrix: {
    title: 'Matrix',
    icon: Grip,
    editor: defineAsyncComponent(() => import('../matrix/MatrixTab.vue')),
  },
  movement: {
    title: 'Movement',
    icon: Clock4,
    editor: defineAsyncComponent(() => import('../movement/MovementTab.vue')),
  },
  hardware: {
    title: 'Hardware',
    icon: Cpu,
    editor: defineAsyncComponent(() => import('../hardware/HardwareTab.vue')),
  },
  make: {
    title: 'Make',
    icon: Hammer,
    editor: defineAsyncComponent(() => import('../make/MakeTab.vue')),
  },
}
