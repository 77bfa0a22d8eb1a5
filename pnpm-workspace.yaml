packages:
  - packages/*
  - apps/*
  - scripts

onlyBuiltDependencies:
  - esbuild

ignoredBuiltDependencies:
  - msgpackr-extract
