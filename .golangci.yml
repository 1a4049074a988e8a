version: "2"
run:
  build-tags: [integration]
linters:
  default: standard
  enable: [copyloopvar, errorlint, misspell, nilerr, revive, unconvert, unparam, usetesting]
  settings:
    errcheck:
      # Output goes to buffers, whose one error is checked when they are flushed.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln, (*os.File).Close, (net.Listener).Close]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
