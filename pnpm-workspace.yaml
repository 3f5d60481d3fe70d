packages:
  - packages/*
  - conformance
linkWorkspacePackages: true
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - protobufjs
# Links the workspace's packages at the root. Listing them there as dependencies would stop npm installing it from git.
publicHoistPattern:
  - "@packetsmith/*"
  - packetsmith
