packages:
  - packages/*
  - apps/*
  - test

# esbuild's install script only checks the binary that its optional dependency already holds.
allowBuilds:
  esbuild: false
