package claims

import (
	"cmp"
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

// Each proof is a claim file, beside the file of its statement.
//
//go:embed *.toml
var proofFiles embed.FS

type proof struct {
	text  string
	steps []lemma.Claim
	// hypotheses has those of the claim as formulas.
	hypotheses map[string]string
}

// stepsInGo are the steps that the formula language cannot say. Their files give
// their places and weakened forms.
func stepsInGo() []lemma.Claim {
	return marked(
		witnessTransfers(), freshLabel(), oldAnswer(), newAnswer(), oldestIsExtended(), swapOfPaths(), correspondence(),
		endsWithCollision(), markovOnCosts(), walkerCost(),
		independentEpochs(), memoryHelps(), reportsNoLater(), noFalseExit(), masterEpoch(),
	)
}

// proofs holds each proof by the name of its claim. A test reads them all, so a
// mistake in one is a bug.
var proofs = sync.OnceValue(func() map[string]proof {
	all, inGo := map[string]proof{}, stepsInGo()
	paths, _ := fs.Glob(proofFiles, "*") // the pattern is valid
	for _, path := range paths {
		name, p, err := readProof(path, inGo)
		if err != nil {
			panic(fmt.Sprintf("%s: %v", path, err))
		}
		all[name] = p
	}
	return all
})

func readProof(path string, inGo []lemma.Claim) (name string, p proof, err error) {
	text, err := proofFiles.ReadFile(path)
	if err != nil {
		return "", p, err
	}
	definitions, err := term.ParseFile(text)
	if err != nil {
		return "", p, err
	}
	d := definitions[0]
	steps, err := d.StepClaims(func(name string) (lemma.Claim, error) { return find(inGo, name) })
	for i := range steps {
		steps[i].Place, steps[i].Scope = d.Steps[i].Place, d.Steps[i].About
		steps[i].OfPaper = true
		steps[i].Search.Insists = false // its range was chosen for the step as it stands
		steps[i] = steps[i].Searched()
	}
	return d.Name, proof{string(text), steps, d.Hypotheses}, err
}

func withSteps(list []lemma.Claim) []lemma.Claim {
	for i := range list {
		p := proofs()[list[i].Name]
		list[i].Steps = slices.Clone(p.steps)
		for k := range list[i].Hypotheses {
			h := &list[i].Hypotheses[k]
			h.Formula = cmp.Or(h.Formula, p.hypotheses[h.Name])
		}
	}
	return list
}

// ProofFile returns the claim file that holds the steps of a claim, if it has any.
func ProofFile(name string) (text string, ok bool) {
	p, ok := proofs()[name]
	return p.text, ok
}
