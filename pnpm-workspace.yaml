packages:
  - packages/*
  - apps/*
  - test

# These install scripts only check the binary that an optional dependency already holds.
allowBuilds:
  "@parcel/watcher": false
  esbuild: false
