// Draws a scene on the canvas, and times the cross-fade from the scene before.
//
// design.h: FADE_MS.
#pragma once

#include <stdbool.h>

#include "scene.h"

// Call it once a tick. It sends a frame only if something changed, or every two seconds, which
// repairs a frame that noise has corrupted. The first scene appears with no fade.
void face_tick(const scene_t *scene, uint16_t level, bool may_fade);
