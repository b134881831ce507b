packages:
  - packages/*
  - bench
  - examples
  - tests

confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
