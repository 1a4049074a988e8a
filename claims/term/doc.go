// Package term is the formula language. It parses a formula into a [Term], checks its
// types, and compiles a [Statement] into a claim. It also reads claim files. The
// command's --formula and --file become statements, and so do the paper's proofs.
//
// A formula meets the conditions of every reduction by construction. It cannot name
// a vertex, and it sees only the competitor's present state. What it reads decides
// its domain and its search. If it reads nothing of f, it is decided over all n and
// t, box by box.
package term
