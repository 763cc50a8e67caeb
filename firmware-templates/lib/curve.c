#include "curve.h"

#include "design.h"

typedef struct {
  uint16_t input;
  uint16_t level;
} point_t;

static const __flash point_t points[] = CURVE_POINTS;

uint16_t curve_level(uint16_t input) {
  const __flash point_t *left = points;
  while (left[1].input < input) {
    left++;
  }
  uint16_t behind = input - left[0].input;
  uint16_t ahead = left[1].input - input;
  return ((uint32_t)left[0].level * ahead + (uint32_t)left[1].level * behind) / (behind + ahead);
}
