<script setup lang="ts">
import { Moon, Play, Sun } from '@lucide/vue'
import { computed } from 'vue'
import { formatTimeOfDay, MINUTES_PER_DAY } from '@shared/base/time/time-of-day'
import { useDesignStore } from '../../state/design'
import { useMomentStore } from '../../state/moment'
import UiButton from '../../ui/UiButton.vue'
import UiSlider from '../../ui/UiSlider.vue'

const HOUR_MARKS = [0, 3, 6, 9, 12, 15, 18, 21, 24]

const designs = useDesignStore()
const moments = useMomentStore()
const time = computed(() => formatTimeOfDay(moments.minute))
const luxExponent = computed({
  get: () => Math.log10(moments.roomLux),
  set: (exponent) => (moments.roomLux = Number((10 ** exponent).toPrecision(2))),
})
const lux = computed(() => `${moments.roomLux.toLocaleString('en')} lx`)
const lightNote = computed(() =>
  designs.design.dimming?.source === 'schedule'
    ? 'This clock dims by the time of day, so the light changes only the room around it.'
    : undefined,
)
</script>

<template>
  <section class="row bar" aria-label="Time and room light">
    <span class="time figure" data-testid="time">{{ time }}</span>
    <div class="track day">
      <UiSlider
        v-model="moments.minute"
        :min="0"
        :max="MINUTES_PER_DAY - 1"
        label="Time of day"
        :value-text="time"
      />
      <div class="marks figure" aria-hidden="true">
        <span v-for="hour in HOUR_MARKS" :key="hour">{{ hour }}</span>
      </div>
    </div>
    <UiButton
      :icon="Play"
      :pressed="moments.following"
      title="Follow the computer's clock"
      @click="moments.following ? moments.holdAt(moments.utcMs) : moments.followNow()"
      >Now</UiButton
    >
    <div class="row light" :title="lightNote">
      <Moon aria-hidden="true" />
      <div class="track">
        <UiSlider
          v-model="luxExponent"
          :min="-2"
          :max="4"
          :step="0.02"
          label="Room light"
          :value-text="lux"
        />
        <div class="marks name" aria-hidden="true">Room light</div>
      </div>
      <Sun aria-hidden="true" />
      <span class="lux figure">{{ lux }}</span>
    </div>
  </section>
</template>

<style scoped>
.bar {
  gap: var(--space-4);
  height: 54px;
  padding: 0 var(--space-4);
  border-top: 1px solid var(--line);
  background: var(--surface);
}
.time {
  width: 3.1em;
  font-size: var(--size-title);
  font-weight: 500;
}
.track {
  position: relative;
  display: grid;
  flex: 1;
}
.day {
  flex: 3;
}
.marks {
  position: absolute;
  inset: 22px 0 auto;
  display: flex;
  justify-content: space-between;
  color: var(--text-faint);
  font-size: 10px;
  pointer-events: none;
}
.marks span {
  width: 16px;
  text-align: center;
}
.light {
  --track: linear-gradient(90deg, var(--line-strong), var(--text-soft));
  flex: 1.2;
  padding-left: var(--space-4);
  border-left: 1px solid var(--line);
  color: var(--text-faint);
}
.name {
  justify-content: center;
}
.lux {
  width: 4.8em;
  color: var(--text);
  text-align: right;
  white-space: nowrap;
}
</style>
