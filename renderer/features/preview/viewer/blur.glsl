uniform sampler2D source;
uniform vec2 tapOffset;
uniform float threshold;
uniform float gain;
varying vec2 vUv;

void main() {
  vec2 other = vec2(tapOffset.x, -tapOffset.y);
  vec3 sum = texture2D(source, vUv + tapOffset).rgb + texture2D(source, vUv - tapOffset).rgb;
  sum += texture2D(source, vUv + other).rgb + texture2D(source, vUv - other).rgb;
  vec3 mean = sum / 4.0;
  float peak = max(mean.r, max(mean.g, mean.b));
  gl_FragColor = vec4(gain * mean * peak / (peak + threshold + 1e-6), 1.0);
}
