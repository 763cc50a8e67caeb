uniform float exposure;

const vec3 LUMINANCE = vec3(0.2126, 0.7152, 0.0722);
// Rods hardly see red. The weights leave grey as it is.
const vec3 RODS = vec3(0.01, 0.6, 0.39);
const vec3 MOONLIT = vec3(0.74, 1.02, 1.6);

// Maps a radiance to the picture. With EYE it is in cd/m² and night vision applies; else it is
// unchanged.
vec3 perceived(vec3 radiance) {
#ifdef EYE
  // CIE 191: cones alone above 5 cd/m², rods alone below 0.005.
  float decades = log2(max(dot(radiance, LUMINANCE), 1e-9)) * 0.30103;
  float cones = clamp(0.767 + 0.3334 * decades, 0.0, 1.0);
  vec3 exposed = exposure * mix(dot(radiance, RODS) * MOONLIT, radiance, cones);
  // An eye also adapts to each spot that it looks at, so highlights grow ever more slowly.
  float peak = max(max(exposed.r, exposed.g), max(exposed.b, 0.01));
  return exposed * 0.6 * log(1.0 + peak / 0.6) / peak;
#else
  return radiance;
#endif
}
