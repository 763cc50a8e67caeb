// A scene is lit by a dome, by a few soft panels, and by the clock. Shadows are worked out from a
// few boxes, which needs no shadow map and keeps software rendering quick.
const float PI = 3.14159265;
// A point this near a box lies on it, and is not shaded by it.
const float ON_MM = 0.1;

uniform vec3 sky;
uniform vec3 ground;
uniform int panelCount;
uniform vec3 panelDirections[MAX_PANELS];
uniform vec3 panelRadiances[MAX_PANELS];
// Tangents of the half angles across and up, and a slant.
uniform vec3 panelShapes[MAX_PANELS];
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

// The shares that reach a point: of the dome, of the first panel, and of the clock's light.
vec3 unshaded(vec3 point, vec3 normal) {
  vec3 corners = 1.0 - 0.4 * exp((roomCorner - point) / 260.0) * (1.0 - max(normal, 0.0));
  vec3 open = vec3(corners.x * corners.y * corners.z, 1.0, 1.0);
  vec3 key = panelDirections[0];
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
    if (box > 0) open.z *= pastBox(offset, size, normalize(toGlow), length(toGlow), 0.03);
  }
  float depth = recessFront.z - point.z;
  float inside = -recessDistance(point.xy);
  bool isClock = boxDistance(point - boxCentres[0], boxSizes[0]) < ON_MM;
  if (isClock && depth > 0.0 && inside > -depth && normal.z > 0.9) {
    float blur = 0.6 * depth;
    open.x *= 1.0 - 0.6 * exp(-max(inside, 0.0) / depth);
    open.y *= smoothstep(-blur, blur, -recessDistance(point.xy + key.xy * depth / max(key.z, 0.2)));
  }
  return open;
}

// The radiance of a white, matt surface.
vec3 diffuseLight(vec3 point, vec3 normal, vec3 open) {
  vec3 light = open.x * mix(ground, sky, 0.5 + 0.5 * normal.y);
  for (int panel = 0; panel < panelCount; panel++) {
    float steradians = 4.0 * panelShapes[panel].x * panelShapes[panel].y;
    float facing = max(dot(normal, panelDirections[panel]) + WRAP, 0.0) / (1.0 + WRAP);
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
  for (int panel = 0; panel < panelCount; panel++) {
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
