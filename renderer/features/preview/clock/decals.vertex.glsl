// The offset from the decal's origin in millimetres, and the atlas's scale there.
attribute vec3 localOffset;
attribute vec3 ink;
attribute vec3 glow;
varying vec2 vUv;
varying vec3 vLocalOffset;
varying vec3 vInk;
varying vec3 vGlow;

void main() {
  vUv = uv;
  vLocalOffset = localOffset;
  vGlow = glow;
  const vec3 FRONT = vec3(0.0, 0.0, 1.0);
  transformVertex(FRONT);
#ifndef EMISSIVE
  // A decal is small, so lighting it at its vertices is enough.
  vInk = ink * diffuseLight(vWorldPosition, FRONT, lightVisibility(vWorldPosition, FRONT));
#endif
}
