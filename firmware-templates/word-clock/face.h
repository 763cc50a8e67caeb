// Shows a scene at a level, fades from one scene to the next, and keeps within the current limit.
//
// design.h: FADE_MS; COLOURS, the face's and then the words'; LEVEL_LIMITS, the highest level at
// which the hungriest phrase keeps within the limit in each of the face's colours; and
// PATTERN_LEVEL_LIMIT, the same for the patterns.
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef enum { SCENE_DARK, SCENE_TIME, SCENE_SET_ME, SCENE_DATE } scene_kind_t;

typedef struct {
  scene_kind_t kind;
  uint16_t value;  // the phrase's step, which corners, or the date's value
  uint8_t detail;  // how many minute dots, or the date's field
  uint8_t colour;
} scene_t;

// Call it once a tick. It sends a frame only if something changed, or every two seconds, which
// mends a frame that noise has spoilt. The first scene appears with no fade.
void face_tick(const scene_t *scene, uint16_t level, bool may_fade);
