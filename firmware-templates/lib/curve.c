#include "curve.h"

#include "../hal/flash.h"
#include "design.h"

typedef struct {
  uint16_t input;
  uint16_t level;
} point_t;

static const IN_FLASH point_t points[] = CURVE_POINTS;

uint16_t curve_level(uint16_t input) {
  const TO_FLASH point_t *left = points;
  while (FLASH_READ(left[1].input) < input) {
    left++;
  }
  uint16_t behind = input - FLASH_READ(left[0].input);
  uint16_t ahead = FLASH_READ(left[1].input) - input;
  uint32_t left_level = FLASH_READ(left[0].level);
  uint32_t right_level = FLASH_READ(left[1].level);
  return (left_level * ahead + right_level * behind) / (behind + ahead);
}
