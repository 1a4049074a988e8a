// Package generators makes cases: gopter generators with shrinkers, moves for a
// steered search, and families of functions too large for a table.
//
// A [Space] says what a case consists of and which hypotheses it must meet.
// Its generator meets them by construction, since filtering would throw away
// nearly every case that matters.
//
// Use the generators under a raw gopter.Prop, or through package claims.
// gopter's prop.ForAll can report a false property as passed when shrinking
// meets a case that fails a precondition.
package generators
