// What the window shows: a sky, a line of trees and, at night, the moon.
uniform vec3 horizon;
uniform vec3 zenith;
uniform vec3 moon;
varying vec3 vToEye;

const vec3 TO_MOON = vec3(0.29, 0.13, -0.9482);

void main() {
  vec3 ray = -normalize(vToEye);
  vec3 light = mix(horizon, zenith, smoothstep(0.0, 0.3, ray.y));
  float fromMoon = distance(ray, TO_MOON);
  light += moon * (1.0 - smoothstep(0.011, 0.014, fromMoon) + 0.02 * exp(-22.0 * fromMoon));
  float bearing = atan(ray.x, -ray.z);
  float trees = 0.06 + 0.02 * noise(vec2(14.0 * bearing, 0.5)) + 0.007 * noise(70.0 * vec2(bearing, ray.y));
  vec3 land = dot(zenith, LUMINANCE) * vec3(0.13, 0.2, 0.09) * (1.0 + 0.3 * noise(40.0 * vec2(bearing, ray.y)));
  gl_FragColor = vec4(perceived(mix(land, light, smoothstep(-0.003, 0.003, ray.y - trees))), 1.0);
}
