// A driver for the word clock that has no colours and no fade. It prints the cells that are lit.

#include <stdio.h>

#include "word-clock/display.h"

void display_start(void) {}

void display_hold(void) {}

void display_show(const scene_t scenes[2], uint16_t level, uint8_t weight) {
  (void)scenes, (void)level, (void)weight;
  display_resume();
}

void display_show_one(uint16_t led, uint16_t count) {
  printf("LED %d of %d\n", led, count);
}

void display_resume(void) {
  printf("LIT");
  for (int cell = 0; cell < CELL_COUNT; cell++) {
    if (canvas_ink(canvas[cell] / BLEND_BYTES, NEW) != INK_NONE) printf(" %d", cell);
  }
  printf("\n");
}
