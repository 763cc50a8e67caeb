// A scene is lit by a dome, by three soft panels, and by the clock. Shadows are worked out from a
// few boxes, which needs no shadow map and keeps software rendering quick.
const float PI = 3.14159265;

uniform vec3 sky;
uniform vec3 ground;
uniform vec3 panelDirections[3];
uniform vec3 panelRadiances[3];
// Tangents of the half angles across and up, and a slant.
uniform vec3 panelShapes[3];
uniform vec3 glowCentre;
uniform vec3 glowIntensity;
uniform float glowRadiusMm;
uniform float glowAllRound;
// The first box is the clock.
uniform int boxCount;
uniform vec3 boxCentres[MAX_BOXES];
uniform vec3 boxHalves[MAX_BOXES];
// The opening of the clock's frame: its centre and front, then half its size and its corner radius.
uniform vec3 recessFront;
uniform vec3 recessShape;

float boxDistance(vec3 offset, vec3 halves) {
  vec3 beyond = abs(offset) - halves;
  return length(max(beyond, 0.0)) + min(max(beyond.x, max(beyond.y, beyond.z)), 0.0);
}

float pastBox(vec3 offset, vec3 halves, vec3 direction, float reach, float softness) {
  vec3 inverse = 1.0 / (direction + 1e-5);
  vec3 enter = -offset * inverse - abs(inverse) * halves;
  vec3 leave = -offset * inverse + abs(inverse) * halves;
  float first = max(enter.x, max(enter.y, enter.z));
  float last = min(leave.x, min(leave.y, leave.z));
  float along = clamp((max(first, 0.0) + last) / 2.0, 0.01, reach);
  return smoothstep(-softness, softness, boxDistance(offset + direction * along, halves) / along);
}

float recessDistance(vec2 point) {
  vec2 beyond = abs(point - recessFront.xy) - recessShape.xy + recessShape.z;
  return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - recessShape.z;
}

// The shares that reach a point: of the dome, of the first panel, and of the clock's light.
vec3 unshaded(vec3 point, vec3 normal) {
  vec3 open = vec3(1.0);
  vec3 key = panelDirections[0];
  vec3 toGlow = glowCentre - point;
  for (int box = 0; box < boxCount; box++) {
    vec3 offset = point - boxCentres[box];
    vec3 halves = boxHalves[box];
    vec3 away = sign(offset) * max(abs(offset) - halves, 0.0);
    float gap = length(away);
    if (gap < 0.02) continue;
    float size = min(halves.y, max(halves.x, halves.z));
    float facing = 0.5 - 0.5 * dot(normal, away) / gap;
    open.x *= 1.0 - min(facing, 0.6) * (exp(-gap / size) + 0.6 * exp(-9.0 * gap / size));
    open.y *= pastBox(offset, halves, key, 1e5, 0.3);
    if (box > 0) open.z *= pastBox(offset, halves, normalize(toGlow), length(toGlow), 0.02);
  }
  float depth = recessFront.z - point.z;
  float inside = -recessDistance(point.xy);
  if (depth > 0.0 && inside > -0.01 && normal.z > 0.9 && boxDistance(point - boxCentres[0], boxHalves[0]) < 0.02) {
    float blur = 0.6 * depth;
    open.x *= 1.0 - 0.6 * exp(-inside / depth);
    open.y *= smoothstep(-blur, blur, -recessDistance(point.xy + key.xy * depth / max(key.z, 0.2)));
  }
  return open;
}

// The radiance of a white, matt surface.
vec3 diffuseLight(vec3 point, vec3 normal, vec3 open) {
  vec3 light = open.x * mix(ground, sky, 0.5 + 0.5 * normal.y);
  for (int panel = 0; panel < 3; panel++) {
    float steradians = 4.0 * panelShapes[panel].x * panelShapes[panel].y;
    float facing = max(dot(normal, panelDirections[panel]) + 0.15, 0.0) / 1.15;
    light += panelRadiances[panel] * steradians / PI * facing * (panel == 0 ? open.y : open.x);
  }
  // The inverse-square law, for a Lambertian disc.
  vec3 fromGlow = point - glowCentre;
  vec3 ray = normalize(fromGlow);
  float cosines = mix(max(ray.z, 0.0), 1.0, glowAllRound) * max(-dot(ray, normal), 0.0);
  float spread = dot(fromGlow, fromGlow) + glowRadiusMm * glowRadiusMm;
  return light + open.z * glowIntensity * cosines / (PI * spread);
}

vec3 reflectedLight(vec3 ray, float roughness, vec3 open) {
  float blur = 0.015 + 1.6 * roughness * roughness;
  vec3 light = open.x * mix(ground, sky, smoothstep(-0.1 - blur, 0.3 + blur, ray.y));
  for (int panel = 0; panel < 3; panel++) {
    vec3 direction = panelDirections[panel];
    vec3 shape = panelShapes[panel];
    vec3 across = normalize(vec3(direction.z, 0.0, -direction.x));
    vec2 hit = vec2(dot(ray, across), dot(ray, cross(direction, across)));
    hit /= max(dot(ray, direction), 1e-3);
    hit.x += shape.z * hit.y;
    vec2 cover = smoothstep(-blur, blur, shape.xy - hit) - smoothstep(-blur, blur, -shape.xy - hit);
    float graded = 1.0 + 0.6 * clamp(hit.y / shape.y, -1.0, 1.0);
    light += panelRadiances[panel] * cover.x * cover.y * graded * (panel == 0 ? open.y : open.x);
  }
  return light;
}
