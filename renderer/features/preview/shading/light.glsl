// A scene is lit by a dome, by three soft panels, and by the clock. Shadows are worked out from a
// few boxes, which needs no shadow map and keeps software rendering quick. That runs both sides
// of every `if`, so what a material does not need is left out with `#ifdef`.
const float PI = 3.14159265;
// A point this near a box lies on it, and is not shaded by it.
const float ON_MM = 0.1;

uniform vec3 sky;
uniform vec3 ground;
struct Panel {
  // Its columns point across the panel, up it, and towards it.
  mat3 axes;
  // Tangents of the half angles across and up, and a slant.
  vec3 shape;
  vec3 radiance;
};
// Only the key light casts shadows.
uniform Panel keyLight;
uniform Panel fillLight;
uniform Panel rimLight;
uniform vec3 glowCentre;
uniform vec3 glowIntensity;
uniform float glowRadiusMm;
uniform float glowAllRound;
// The first box is the clock.
uniform int boxCount;
uniform vec3 boxCentres[MAX_BOXES];
uniform vec4 boxSizes[MAX_BOXES];
// Where two walls and the floor meet. Less light gets into their corners.
uniform vec3 roomCorner;
// The opening of the clock's frame: its centre and front, then half its size and its corner radius.
uniform vec3 recessFront;
uniform vec3 recessShape;

// `size` is a box's three halves, and the radius of its corners as seen from the front.
float boxDistance(vec3 offset, vec4 size) {
  vec2 corner = abs(offset.xy) - size.xy + size.w;
  float side = length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - size.w;
  vec2 beyond = vec2(side, abs(offset.z) - size.z);
  return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0);
}

float pastBox(vec3 offset, vec4 size, vec3 direction, float reach, float softness) {
  vec3 inverse = 1.0 / (direction + 1e-5);
  vec3 enter = -offset * inverse - abs(inverse) * size.xyz;
  vec3 leave = -offset * inverse + abs(inverse) * size.xyz;
  float first = max(enter.x, max(enter.y, enter.z));
  float last = min(leave.x, min(leave.y, leave.z));
  float along = clamp((max(first, 0.0) + last) / 2.0, 0.01, reach);
  return smoothstep(-softness, softness, boxDistance(offset + direction * along, size) / along);
}

float recessDistance(vec2 point) {
  vec2 beyond = abs(point - recessFront.xy) - recessShape.xy + recessShape.z;
  return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - recessShape.z;
}

// The shares that reach a point: of the dome, of the key light, and of the clock's light.
vec3 unshaded(vec3 point, vec3 normal) {
  vec3 open = vec3(1.0);
#ifdef EYE
  vec3 corners = 1.0 - 0.4 * exp((roomCorner - point) / 260.0) * (1.0 - max(normal, 0.0));
  open.x = corners.x * corners.y * corners.z;
#endif
  vec3 key = keyLight.axes[2];
  vec3 toGlow = glowCentre - point;
  for (int box = 0; box < boxCount; box++) {
    vec3 offset = point - boxCentres[box];
    vec4 size = boxSizes[box];
    float gap = boxDistance(offset, size);
    bool isUnder = normal.y > 0.99 && offset.y < ON_MM - size.y;
    if (gap < ON_MM && !isUnder) continue;
    vec3 away = normalize(sign(offset) * max(abs(offset) - size.xyz, 1e-3));
    float reach = min(size.y, max(size.x, size.z));
    float facing = min(0.5 - 0.5 * dot(normal, away), 0.6);
    gap = max(gap, 0.0) / reach;
    open.x *= 1.0 - facing * (exp(-gap) + 0.6 * exp(-9.0 * gap));
    open.y *= pastBox(offset, size, key, 1e5, 0.3);
#ifdef EYE
    if (box > 0) open.z *= pastBox(offset, size, normalize(toGlow), length(toGlow), 0.03);
#endif
  }
#ifndef MATT
  float depth = recessFront.z - point.z;
  float inside = -recessDistance(point.xy);
  bool isClock = boxDistance(point - boxCentres[0], boxSizes[0]) < ON_MM;
  if (isClock && depth > 0.0 && inside > -depth && normal.z > 0.9) {
    float blur = 0.6 * depth;
    open.x *= 1.0 - 0.6 * exp(-max(inside, 0.0) / depth);
    open.y *= smoothstep(-blur, blur, -recessDistance(point.xy + key.xy * depth / max(key.z, 0.2)));
  }
#endif
  return open;
}

vec3 diffusePanel(Panel panel, vec3 normal) {
  float steradians = 4.0 * panel.shape.x * panel.shape.y;
  float facing = max(dot(normal, panel.axes[2]) + WRAP, 0.0) / (1.0 + WRAP);
  return panel.radiance * (steradians / PI * facing);
}

// The radiance of a white, matt surface.
vec3 diffuseLight(vec3 point, vec3 normal, vec3 open) {
  vec3 light = mix(ground, sky, 0.5 + 0.5 * normal.y);
  light += diffusePanel(fillLight, normal) + diffusePanel(rimLight, normal);
  light = open.x * light + open.y * diffusePanel(keyLight, normal);
  // The inverse-square law, for a Lambertian disc.
  vec3 fromGlow = point - glowCentre;
  vec3 ray = normalize(fromGlow);
  float cosines = mix(max(ray.z, 0.0), 1.0, glowAllRound) * max(-dot(ray, normal), 0.0);
  float spread = dot(fromGlow, fromGlow) + glowRadiusMm * glowRadiusMm;
  return light + open.z * glowIntensity * cosines / (PI * spread);
}

vec3 reflectedPanel(Panel panel, vec3 ray, float blur) {
  vec3 local = ray * panel.axes;
  vec2 hit = local.xy / max(local.z, 1e-3);
  hit.x += panel.shape.z * hit.y;
  vec2 halves = panel.shape.xy;
  vec2 cover = smoothstep(-blur, blur, halves - hit) - smoothstep(-blur, blur, -halves - hit);
  float graded = 1.0 + 0.6 * clamp(hit.y / halves.y, -1.0, 1.0);
  return panel.radiance * (cover.x * cover.y * graded);
}

vec3 reflectedLight(vec3 ray, float roughness, vec3 open) {
  float blur = 0.015 + 1.6 * roughness * roughness;
  vec3 light = mix(ground, sky, smoothstep(-0.1 - blur, 0.3 + blur, ray.y));
  light += reflectedPanel(fillLight, ray, blur) + reflectedPanel(rimLight, ray, blur);
  return open.x * light + open.y * reflectedPanel(keyLight, ray, blur);
}
