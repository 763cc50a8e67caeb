#include "scan.h"

#include "../hal/chip.h"
#include "../hal/flash.h"

static const IN_FLASH uint16_t step_lit_us[] = STEP_LIT_US;

picture_t scan_picture;

void scan_start(void) {
  scan_timer_start(FLASH_READ(step_lit_us[0]));
}

void scan_show(const picture_t *picture) {
  uint16_t lit_us = FLASH_READ(step_lit_us[picture->step ? picture->step - 1 : 0]);
  uint8_t interrupts = interrupts_disable();
  scan_picture = picture->step ? *picture : (picture_t){.step = 0};
  scan_timer_set(lit_us);
  interrupts_restore(interrupts);
}
