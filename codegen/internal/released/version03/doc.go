// Package regressions holds tests as version 0.3 generated them. They must pass
// unchanged in every later version, so never regenerate them.
package regressions
