// Runs of slow, normal and fast ticks, in random order. A cycle of twelve runs has four of each, in
// matching lengths, so the clock is right again at the end of every cycle.

#include "../random.h"
#include "../style.h"

#define RUNS_PER_CYCLE 12

// A run lasts from 4 to 12 beats of 3 s, and has 1, 3 or 5 ticks to the beat.
#define BEAT_SLOTS (3 * SLOTS_PER_SECOND)
#define MIN_BEATS 4
#define MAX_BEATS 12

typedef struct {
  uint8_t gap;
  uint8_t ticks;
} run_t;

static run_t runs[RUNS_PER_CYCLE];
static uint8_t runs_left;

static void plan_cycle(void) {
  while (runs_left < RUNS_PER_CYCLE) {
    uint8_t beats = MIN_BEATS + random_below(MAX_BEATS - MIN_BEATS + 1);
    runs[runs_left++] = (run_t){BEAT_SLOTS, beats};
    runs[runs_left++] = (run_t){BEAT_SLOTS / 3, 3 * beats};
    runs[runs_left++] = (run_t){BEAT_SLOTS / 5, 5 * beats};
  }
}

static run_t pick_run(void) {
  if (!runs_left) plan_cycle();
  uint8_t index = random_below(runs_left);
  run_t run = runs[index];
  runs[index] = runs[--runs_left];
  return run;
}

void style_start(void) {
  random_start();
}

uint16_t style_next_gap(void) {
  static run_t run;
  if (!run.ticks) run = pick_run();
  run.ticks--;
  return run.gap;
}
