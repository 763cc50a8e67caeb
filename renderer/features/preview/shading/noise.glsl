float hash(vec2 cell) {
  vec2 mixed = 50.0 * fract(cell * 0.3183099 + vec2(0.71, 0.113));
  return fract(mixed.x * mixed.y * (mixed.x + mixed.y));
}

// Smooth noise from -1 to 1. It fades out where it is finer than a pixel.
float noise(vec2 point) {
  vec2 cell = floor(point);
  vec2 share = smoothstep(0.0, 1.0, fract(point));
  float below = mix(hash(cell), hash(cell + vec2(1.0, 0.0)), share.x);
  float above = mix(hash(cell + vec2(0.0, 1.0)), hash(cell + 1.0), share.x);
  return (2.0 * mix(below, above, share.y) - 1.0) / max(1.0, length(fwidth(point)));
}
