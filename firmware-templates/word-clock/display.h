// What the driver of a word clock's LEDs supplies. The drivers are in drivers/.
//
// The rest of the word clock draws letters on the canvas, and knows nothing of how they are lit.
// design.h: LED_COUNT, and the driver's own pins and tables.
#pragma once

#include <stdint.h>

#include "canvas.h"
#include "scene.h"

// The weight at which a cross-fade shows only the new picture.
#define FULL_WEIGHT 64

// Called first of all, with interrupts off.
void display_start(void);

// Called before the canvas changes. A driver that reads the canvas in an interrupt must stop doing
// so until the next display_show().
void display_hold(void);

// Shows the canvas, on which scenes[OLD] and scenes[NEW] have been drawn. The level is linear, from
// 0 to 65535. The weight is the new picture's share; a driver that cannot fade may ignore it.
void display_show(const scene_t scenes[2], uint16_t level, uint8_t weight);

// For the wiring check: of the first `count` LEDs, lights only that one, or none if it is beyond
// them. `count` may exceed LED_COUNT.
void display_show_one(uint16_t led, uint16_t count);

// Ends the wiring check, and shows again what display_show() showed last.
void display_resume(void);
