<!-- Fills a page of UiPages: a picture that takes all the room left, and a column of controls. -->
<template>
  <div class="split">
    <div class="main">
      <div class="head"><slot name="head" /></div>
      <slot />
      <div class="row wrap tools"><slot name="tools" /></div>
    </div>
    <div class="stack aside"><slot name="aside" /></div>
  </div>
</template>

<style scoped>
.split {
  position: absolute;
  inset: 0;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(228px, 30%, 300px);
}
.main {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: var(--space-2);
  padding: var(--space-2) 0 var(--space-3) var(--space-4);
}
.head {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: center;
  min-height: 42px;
}
.tools {
  gap: 6px;
}
.aside {
  gap: var(--space-4);
  padding: 20px var(--space-4) var(--space-3);
  overflow-y: auto;
}
</style>
