// Package inference asks Z3 whether each claim or step with a by follows from what it cites,
// and works out which facts a whole proof then rests on. docs/proofs.md describes both.
package inference
