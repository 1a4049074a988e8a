package paper

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

// Ties are the claims and the definitions that a paper is compared with.
type Ties struct {
	claims      []tie
	definitions []lemma.Definition
	// areOwn is set if they are from claim files.
	areOwn bool
}

// tie is a claim, with the record of what it was written against.
type tie struct {
	lemma.Claim
	// file is the claim file that has it, if any.
	file    string
	uses    claimfile.Uses
	defined claimfile.Digests
}

func tieOf(c lemma.Claim, builtin, file string) tie {
	return tie{c, file, claimfile.UsesOf(c, builtin), claimfile.ParseDigests(c.DefinitionDigests)}
}

// OfProgram returns the ties of claims that are in no file.
func OfProgram(list []lemma.Claim) (ties Ties) {
	for _, c := range list {
		if !c.OfPaper {
			ties.claims = append(ties.claims, tieOf(c, "", ""))
			continue
		}
		t := tieOf(c, c.Name, "")
		t.defined, t.ProseDigests = claimfile.PublishedDefinitions(t.uses), claimfile.PublishedProse
		ties.claims = append(ties.claims, t)
	}
	return ties
}

// OfFiles returns those of claim files, given their claims as they are linked.
func OfFiles(own claimfile.Sources, lines []*claimfile.Line) Ties {
	ties := Ties{definitions: own.Definitions, areOwn: true}
	for _, line := range lines {
		t := tieOf(line.Claim, line.Definition.Builtin, own.Paths[line.Spec.Name])
		hasThatOfBuiltin := t.StatementDigest != "" && line.Definition.StatementDigest == ""
		if hasThatOfBuiltin && len(t.defined) == 0 {
			t.defined = claimfile.PublishedDefinitions(t.uses)
		}
		ties.claims = append(ties.claims, t)
	}
	return ties
}

// lines returns the claim and its steps.
func (t tie) lines() []lemma.Claim { return append([]lemma.Claim{t.Claim}, t.Steps...) }

// labels returns all that are tied, and those of them whose text has been recorded.
func (ties Ties) labels() (all, recorded []string) {
	add := func(label, digest string) {
		if label != "" {
			addOnce(&all, label)
		}
		if label != "" && digest != "" {
			addOnce(&recorded, label)
		}
	}
	for _, t := range ties.claims {
		for _, line := range t.lines() {
			add(line.Label, line.StatementDigest)
		}
		for label := range t.uses {
			add(label, t.defined[label])
		}
	}
	for _, d := range ties.definitions {
		add(d.Label, d.Digest)
	}
	return all, recorded
}

// keeperOf returns the claim that keeps the digests of the prose for a file.
func (ties Ties) keeperOf(file string) tie {
	i := slices.IndexFunc(ties.claims, func(t tie) bool { return t.file == file && t.ProseDigests != "" })
	if i < 0 {
		i = slices.IndexFunc(ties.claims, func(t tie) bool { return t.file == file })
	}
	return ties.claims[i]
}

// catalogueLabels returns those that the catalogue ties. A word's section never has their text, so
// that its digest is the same whichever claims a file has.
func catalogueLabels(catalogue []lemma.Claim) []string {
	labels := claimfile.DefiningLabels()
	for _, c := range catalogue {
		addOnce(&labels, c.Label)
	}
	return labels
}

// unprovedIn returns the labels of the statements that the published paper gives no proof.
func unprovedIn(catalogue []lemma.Claim) (labels []string) {
	for _, c := range catalogue {
		if c.ProofDigest == "" {
			labels = append(labels, c.Label)
		}
	}
	return labels
}
