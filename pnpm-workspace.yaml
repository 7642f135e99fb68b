packages:
  - packages/*
  - apps/*

# Its binary comes in a package of its own, so its install script is not needed.
ignoredBuiltDependencies:
  - esbuild

confirmModulesPurge: false
updateNotifier: false

# pnpm reads .npmrc too, whose silence is meant for npm.
loglevel: info
