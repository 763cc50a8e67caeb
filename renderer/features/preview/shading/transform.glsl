// Every scene has the clock at its origin, in millimetres. A mesh that is mirrored in the floor is
// shaded where its original stands, and fades with its depth.
uniform float floorY;
uniform float mirrorFadeMm;
varying vec3 vWorldPosition;
varying vec3 vToEye;
varying vec3 vNormal;
varying float vFade;

void transformVertex(vec3 localNormal) {
  vec4 world = modelMatrix * vec4(position, 1.0);
  gl_Position = projectionMatrix * viewMatrix * world;
  vec3 flip = vec3(1.0, sign(determinant(mat3(modelMatrix))), 1.0);
  vec3 ground = vec3(0.0, floorY, 0.0);
  vWorldPosition = ground + flip * (world.xyz - ground);
  vToEye = flip * (cameraPosition - world.xyz);
  vNormal = flip * (mat3(modelMatrix) * localNormal);
  vFade = flip.y > 0.0 ? 0.0 : 1.5 + (floorY - world.y) / mirrorFadeMm;
}
