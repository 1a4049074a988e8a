package lemma

import "github.com/lemmacheck/lemmacheck/internal/nearest"

// Unknown returns the error for a name that is not among the valid ones. It lists
// the nearest of them.
//
// Deprecated: Only the engines need it.
func Unknown(kind, name string, valid []string) error { return nearest.Unknown(kind, name, valid) }
