packages:
  - packages/*
  - examples
  - tests

confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
