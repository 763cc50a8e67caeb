appId: app.clockwright.workbench
productName: Clockwright
copyright: Copyright © the Clockwright authors
artifactName: ${name}-${version}-${os}-${arch}.${ext}
# electron-builder draws each system's sizes and formats from this.
icon: assets/icons/clockwright.svg
directories:
  output: release
  buildResources: assets/icons

files:
  - dist/node
  - dist/renderer
  - '!node_modules/@serialport/bindings-cpp/{src,prebuilds/android-*}'
# serialport ships N-API prebuilds, which need no rebuild, but cannot be loaded from an archive.
npmRebuild: false
asarUnpack:
  - node_modules/@serialport/bindings-cpp/prebuilds/**
extraResources:
  # avr-gcc cannot read inside an archive either.
  - firmware-templates
  - LICENSE
  - from: dist/NOTICES.txt
    to: NOTICES.txt

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true

mac:
  category: public.app-category.developer-tools
  target:
    - target: dmg
      arch: [arm64, x64]

# The older AppImage runtime needs libfuse2, which Ubuntu 24.04 lacks, and its menu entry turns the sandbox off.
toolsets:
  appimage: 1.0.3

linux:
  target: [AppImage, deb]
  category: Development;Electronics
  synopsis: Design a clock, see it glow, and flash it to your board
  maintainer: the Clockwright authors
  syncDesktopName: true
deb:
  recommends: [gcc-avr, avr-libc]
