"""The command line. `app` builds it from the modules of `commands`, and `process` runs it."""
