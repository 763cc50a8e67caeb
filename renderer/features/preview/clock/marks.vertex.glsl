// The offset from the mark's origin in millimetres, and the atlas's scale there.
attribute vec3 within;
attribute vec3 ink;
attribute vec3 glow;
varying vec2 vUv;
varying vec3 vWithin;
varying vec3 vInk;
varying vec3 vGlow;

void main() {
  vUv = uv;
  vWithin = within;
  vGlow = glow;
  const vec3 FRONT = vec3(0.0, 0.0, 1.0);
  place(FRONT);
#ifndef SHINING
  // A mark is small, so the light at its corners is enough.
  vInk = ink * diffuseLight(vPlace, FRONT, unshaded(vPlace, FRONT));
#endif
}
