packages:
  - packages/*
  - generators/*
  - tools

# Lets any script be the first command in a fresh clone.
verifyDepsBeforeRun: install
# Such an install also follows a capture, and its progress must stay out of piped JSON.
useStderr: true

# These ship their binaries as packages; their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - msw
