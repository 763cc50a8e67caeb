import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue'

export const TONE_ICONS = {
  error: CircleAlert,
  warning: TriangleAlert,
  good: CircleCheck,
  info: Info,
}

export type Tone = keyof typeof TONE_ICONS
