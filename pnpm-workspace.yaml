packages:
  - packages/*
  - conformance
linkWorkspacePackages: true
ignoreWorkspaceCycles: true
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - protobufjs
