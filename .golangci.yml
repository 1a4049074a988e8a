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
  exclusions:
    rules:
      # The engines still use what is deprecated for others.
      - linters: [staticcheck]
        text: 'SA1019: .*Only the engines need it'
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
