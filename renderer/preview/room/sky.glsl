// What the window shows: a sky, a line of trees and, at night, the moon.
uniform vec3 horizon;
uniform vec3 zenith;
uniform vec3 moon;
varying vec3 vToEye;

const vec3 TO_MOON = vec3(0.19, 0.19, -0.9632);

void main() {
  vec3 ray = -normalize(vToEye);
  vec3 light = mix(horizon, zenith, smoothstep(0.0, 0.3, ray.y));
  float fromMoon = distance(ray, TO_MOON);
  light += moon * (1.0 - smoothstep(0.011, 0.014, fromMoon) + 0.02 * exp(-22.0 * fromMoon));
  float bearing = atan(ray.x, -ray.z);
  float trees = 0.06 + 0.02 * noise(vec2(14.0 * bearing, 0.5)) + 0.007 * noise(70.0 * vec2(bearing, ray.y));
  vec3 land = zenith * vec3(0.16, 0.17, 0.07);
  gl_FragColor = vec4(seen(mix(land, light, smoothstep(-0.003, 0.003, ray.y - trees))), 1.0);
}
