<script setup lang="ts">
import { computed } from 'vue'
import { BOARD_IDS, BOARDS } from '@shared/core/hardware/boards'
import { withBoard } from '@shared/design/starters'
import { useDesignStore } from '../../state/design'
import { useField } from '../../state/design-field'
import UiField from '../../ui/UiField.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import ProblemList from '../problems/ProblemList.vue'
import PinFields from './PinFields.vue'
import WiringDiagram from './WiringDiagram.vue'
import { useProblemsOn } from './pages'

const BOARD_CHOICES = BOARD_IDS.map((value) => ({ value, label: BOARDS[value].title }))

const designs = useDesignStore()
const name = useField((design) => design, 'name')
const board = computed({
  get: () => designs.design.board,
  set: (id) => designs.replace(withBoard(designs.design, id)),
})
const problems = useProblemsOn('board')
</script>

<template>
  <div class="sections">
    <UiSection title="Clock">
      <div class="pairs">
        <UiField label="Name"
          ><input v-model.lazy="name" class="control" maxlength="200"
        /></UiField>
        <UiField label="Board" field="board"
          ><UiSelect v-model="board" :choices="BOARD_CHOICES"
        /></UiField>
      </div>
    </UiSection>
    <UiSection title="Pins"><PinFields /></UiSection>
    <UiSection v-if="problems.length > 0" title="Problems"><ProblemList :problems /></UiSection>
    <UiSection title="Wiring"><WiringDiagram /></UiSection>
  </div>
</template>
