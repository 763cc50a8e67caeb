// A scene is lit by an ambient dome, by three area lights, and by the clock. Shadows are computed
// from a few boxes, which needs no shadow map and keeps software rendering quick. A software
// renderer runs both sides of every `if`, so what a material does not need is left out with
// `#ifdef`.
const float PI = 3.14159265;
// A point this near a box lies on it, and is not shaded by it.
const float SURFACE_EPSILON_MM = 0.1;

uniform vec3 sky;
uniform vec3 ground;
struct AreaLight {
  // The columns point across the light, up it, and towards it.
  mat3 axes;
  // Tangents of the half angles across and up, and a slant.
  vec3 shape;
  vec3 radiance;
};
// Only the key light casts shadows.
uniform AreaLight keyLight;
uniform AreaLight fillLight;
uniform AreaLight rimLight;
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

// Signed distance to a box. `size` is its half extents, and its corner radius as seen from the
// front.
float boxDistance(vec3 offset, vec4 size) {
  vec2 corner = abs(offset.xy) - size.xy + size.w;
  float side = length(max(corner, 0.0)) + min(max(corner.x, corner.y), 0.0) - size.w;
  vec2 beyond = vec2(side, abs(offset.z) - size.z);
  return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0);
}

// The share of light that gets past a box, along a ray of length `reach`.
float softShadow(vec3 offset, vec4 size, vec3 direction, float reach, float softness) {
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

// The unshadowed shares at a point: x of the dome, y of the key light, z of the clock's light.
vec3 lightVisibility(vec3 point, vec3 normal) {
  vec3 visibility = vec3(1.0);
#ifdef EYE
  vec3 corners = 1.0 - 0.4 * exp((roomCorner - point) / 260.0) * (1.0 - max(normal, 0.0));
  visibility.x = corners.x * corners.y * corners.z;
#endif
  vec3 key = keyLight.axes[2];
  vec3 toGlow = glowCentre - point;
  for (int box = 0; box < boxCount; box++) {
    vec3 offset = point - boxCentres[box];
    vec4 size = boxSizes[box];
    float gap = boxDistance(offset, size);
    bool isUnder = normal.y > 0.99 && offset.y < SURFACE_EPSILON_MM - size.y;
    if (gap < SURFACE_EPSILON_MM && !isUnder) continue;
    vec3 away = normalize(sign(offset) * max(abs(offset) - size.xyz, 1e-3));
    float reach = min(size.y, max(size.x, size.z));
    float facing = min(0.5 - 0.5 * dot(normal, away), 0.6);
    gap = max(gap, 0.0) / reach;
    visibility.x *= 1.0 - facing * (exp(-gap) + 0.6 * exp(-9.0 * gap));
    visibility.y *= softShadow(offset, size, key, 1e5, 0.3);
#ifdef EYE
    if (box > 0) visibility.z *= softShadow(offset, size, normalize(toGlow), length(toGlow), 0.03);
#endif
  }
#ifndef MATT
  float depth = recessFront.z - point.z;
  float inside = -recessDistance(point.xy);
  bool isClock = boxDistance(point - boxCentres[0], boxSizes[0]) < SURFACE_EPSILON_MM;
  if (isClock && depth > 0.0 && inside > -depth && normal.z > 0.9) {
    float blur = 0.6 * depth;
    visibility.x *= 1.0 - 0.6 * exp(-max(inside, 0.0) / depth);
    visibility.y *= smoothstep(-blur, blur, -recessDistance(point.xy + key.xy * depth / max(key.z, 0.2)));
  }
#endif
  return visibility;
}

vec3 diffuseAreaLight(AreaLight areaLight, vec3 normal) {
  float steradians = 4.0 * areaLight.shape.x * areaLight.shape.y;
  float facing = max(dot(normal, areaLight.axes[2]) + WRAP, 0.0) / (1.0 + WRAP);
  return areaLight.radiance * (steradians / PI * facing);
}

// The radiance of a white, matt surface.
vec3 diffuseLight(vec3 point, vec3 normal, vec3 visibility) {
  vec3 light = mix(ground, sky, 0.5 + 0.5 * normal.y);
  light += diffuseAreaLight(fillLight, normal) + diffuseAreaLight(rimLight, normal);
  light = visibility.x * light + visibility.y * diffuseAreaLight(keyLight, normal);
  // The inverse-square law, for a Lambertian disc.
  vec3 fromGlow = point - glowCentre;
  vec3 ray = normalize(fromGlow);
  float cosines = mix(max(ray.z, 0.0), 1.0, glowAllRound) * max(-dot(ray, normal), 0.0);
  float spread = dot(fromGlow, fromGlow) + glowRadiusMm * glowRadiusMm;
  return light + visibility.z * glowIntensity * cosines / (PI * spread);
}

vec3 reflectedAreaLight(AreaLight areaLight, vec3 ray, float blur) {
  vec3 local = ray * areaLight.axes;
  vec2 hit = local.xy / max(local.z, 1e-3);
  hit.x += areaLight.shape.z * hit.y;
  vec2 halves = areaLight.shape.xy;
  vec2 cover = smoothstep(-blur, blur, halves - hit) - smoothstep(-blur, blur, -halves - hit);
  float graded = 1.0 + 0.6 * clamp(hit.y / halves.y, -1.0, 1.0);
  return areaLight.radiance * (cover.x * cover.y * graded);
}

vec3 reflectedLight(vec3 ray, float roughness, vec3 visibility) {
  float blur = 0.015 + 1.6 * roughness * roughness;
  vec3 light = mix(ground, sky, smoothstep(-0.1 - blur, 0.3 + blur, ray.y));
  light += reflectedAreaLight(fillLight, ray, blur) + reflectedAreaLight(rimLight, ray, blur);
  return visibility.x * light + visibility.y * reflectedAreaLight(keyLight, ray, blur);
}
