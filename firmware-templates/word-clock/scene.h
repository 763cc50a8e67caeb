// What a word clock shows at one moment.
#pragma once

#include <stdint.h>

typedef enum { SCENE_DARK, SCENE_TIME, SCENE_SET_ME, SCENE_DATE } scene_kind_t;

typedef struct {
  scene_kind_t kind;
  uint16_t value;  // the phrase's step, which corners, or the date's value
  uint8_t detail;  // how many minute dots, or the date's field
  uint8_t colour;  // an index into the design's palette
} scene_t;
