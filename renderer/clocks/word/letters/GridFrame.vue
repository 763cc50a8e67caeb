<script setup lang="ts">
import type { GridSize } from '@shared/clocks/word/letters/grid'

/** The largest grid of square cells that fits. `--cell` gives its contents the size of a cell. */
defineProps<{ size: GridSize }>()
</script>

<template>
  <div class="well room">
    <div class="board" :style="{ '--columns': size.width, '--rows': size.height }"><slot /></div>
  </div>
</template>

<style scoped>
.room {
  display: grid;
  place-content: center;
  min-height: 0;
  container-type: size;
}
.board {
  --cell: min((100cqw - 20px) / var(--columns), (100cqh - 20px) / var(--rows), 80px);

  position: relative;
  width: calc(var(--cell) * var(--columns));
  height: calc(var(--cell) * var(--rows));
}
</style>
