// Decals are drawn twice: as ink before any glass, and as light (EMISSIVE) after it.
uniform sampler2D atlas;
// How far the diffuser lies behind the plate, and the inverse of a cell's area. 0 without one.
uniform vec2 diffuser;
uniform bool frosted;
varying vec2 vUv;
varying vec3 vLocalOffset;
varying vec3 vInk;
varying vec3 vGlow;
varying vec3 vWorldPosition;
varying vec3 vToEye;
varying float vFade;

const float SHARPEN = -0.6;
const float HALO = 0.2;

void main() {
  vec2 cover = texture2D(atlas, vUv, SHARPEN).rg;
  if (vToEye.z < 0.0 && glowAllRound == 0.0) discard;
  // From the side, the wall of the cut hides a part of the diffuser.
  vec2 parallax = diffuser.x * clamp(vToEye.xy / vToEye.z, -1.5, 1.5) * vLocalOffset.z;
  float bottom = mix(0.45, 1.0, texture2D(atlas, vUv - parallax, SHARPEN).r);
#ifdef EMISSIVE
  float hotSpot = exp(-2.5 * diffuser.y * dot(vLocalOffset.xy, vLocalOffset.xy));
  float share = cover.r * bottom * hotSpot + HALO * cover.g * cover.g;
#ifdef VENEER
  float grain = noise(vWorldPosition.xy * vec2(0.05, 1.1)) + noise(vWorldPosition.xy * vec2(0.15, 4.0));
  share = mix(share, cover.g, 0.35) * exp(0.4 * grain);
#endif
  if (frosted) share = mix(share, cover.g, 0.75);
  gl_FragColor = vec4(perceived(vGlow) * share * exp(-vFade), 0.0);
#else
  gl_FragColor = cover.r * vec4(perceived(vInk * bottom) * exp(-vFade), 1.0);
#endif
}
