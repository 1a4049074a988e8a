// Package claims is the catalogue: the paper's statements, one to a file, named
// after its place in the paper.
//
// Each is a [lemma.Claim], written in the exported vocabulary of package lemma, as
// a claim of your own would be. [Catalogue] and [Lookup] return them, and package
// runner checks them. [ForCore] returns those that test an implementation of yours.
//
// The other exported names are aliases of those two packages.
package claims
