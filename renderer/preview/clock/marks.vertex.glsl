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
  vInk = ink;
  vGlow = glow;
  place(vec3(0.0, 0.0, 1.0));
}
