packages:
  - packages/*
  - generators/*
  - tools

# Lets any script be the first command in a fresh clone.
verifyDepsBeforeRun: install

# These ship their binaries as packages; their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - msw
