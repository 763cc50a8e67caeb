uniform vec3 colour;
uniform float roughness;
uniform float metalness;
uniform float gloss;
// Streaks for each millimetre along the grain and across it, and their contrast.
uniform vec3 grain;
// Where |x| - |y| exceeds this, the grain runs upright, as on the sides of a mitred frame.
uniform float mitreMm;
// The centre (x, z) and the inverse radius of a pool of light, outside which it fades to black.
uniform vec3 pool;
varying vec3 vLocal;
varying vec3 vWorldPosition;
varying vec3 vToEye;
varying vec3 vNormal;
varying float vFade;

float grainPattern() {
  float side = abs(vLocal.x) - abs(vLocal.y) - mitreMm;
  vec2 point = side > 0.0 ? vLocal.yx : vLocal.xy;
  bool isEnd = side < 0.0 && abs(vNormal.x) > 0.7;
  point = grain.xy * (isEnd ? vLocal.zy : vec2(point.x, point.y + vLocal.z));
  float broad = noise(point * vec2(1.0, 0.3));
  point.y += 1.5 * broad;
  float joint = 1.0 - smoothstep(0.0, fwidth(side) + 0.05, abs(side));
  return 0.6 * broad + 0.5 * noise(point) + 0.5 * noise(point * vec2(7.0, 3.7)) - joint;
}

void main() {
  vec3 normal = normalize(vNormal);
  vec3 visibility = lightVisibility(vWorldPosition, normal);
#ifdef MATT
  vec3 light = colour * diffuseLight(vWorldPosition, normal, visibility);
#else
  vec3 toEye = normalize(vToEye);
  vec3 base = colour * exp(grain.z * grainPattern());
  vec3 light = base * (1.0 - 0.75 * metalness) * diffuseLight(vWorldPosition, normal, visibility);
  vec3 headOn = mix(vec3(0.04), 0.75 * base, metalness);
  float grazing = pow(1.0 - clamp(dot(normal, toEye), 0.0, 1.0), 5.0) * (1.0 - roughness);
  vec3 mirrored = reflectedLight(reflect(-toEye, normal), roughness, visibility);
  light += gloss * mix(headOn, vec3(1.0), grazing) * mirrored;
#endif
  vec2 outwards = (vWorldPosition.xz - pool.xy) * pool.z;
  // Multisampling shades a sliver from outside it, where the fade can run far below zero.
  float fade = max(vFade, 0.0);
  gl_FragColor = vec4(perceived(light) * exp(-fade - dot(outwards, outwards)), 1.0);
}
