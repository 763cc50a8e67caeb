uniform sampler2D scene;
uniform sampler2D bloom;
uniform float bloomShare;
varying vec2 vUv;

void main() {
  vec3 light = texture2D(scene, vUv).rgb + bloomShare * texture2D(bloom, vUv).rgb;
  vec2 outwards = vUv - 0.5;
  light *= 1.0 - 0.7 * dot(outwards, outwards);
  // As on film, a very bright colour pales, and nothing clips.
  light += 0.04 * max(max(light.r, max(light.g, light.b)) - 1.0, 0.0);
  vec3 picture = sRGBTransferOETF(vec4(1.0 - exp(-light), 1.0)).rgb;
  // Dark gradients would show bands.
  float dither = fract(52.9829 * fract(dot(gl_FragCoord.xy, vec2(0.0671106, 0.0058372)))) - 0.5;
  gl_FragColor = vec4(picture + dither / 255.0, 1.0);
}
