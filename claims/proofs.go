package claims

import (
	"cmp"
	"embed"
	"io/fs"
	"slices"
	"strings"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
)

// Each proof is a claim file, beside the file of its statement.
//
//go:embed *.toml
var proofFiles embed.FS

type proof struct {
	text string
	// stated returns the claim as its file states it, with the steps. Most commands need few
	// of the proofs, so each is compiled when it is first asked for.
	stated func() lemma.Claim
}

// stepsInGo are the steps that the formula language cannot say. Their files give
// their places and weakened forms.
func stepsInGo() []lemma.Claim {
	return marked(
		simulationCost(), witnessTransfers(), meanAtMostMaximum(), freshLabel(), oldAnswer(), newAnswer(),
		oldestIsExtended(), swapOfPaths(), sameAnswerLaw(), correspondence(), equalCost(),
		endsWithCollision(), markovOnCosts(), walkerCost(),
		independentEpochs(), memoryHelps(), reportsNoLater(), noFalseExit(), masterEpoch(),
	)
}

// proofs holds each proof by the name of its claim. A test reads them all, so a
// mistake in one is a bug.
var proofs = sync.OnceValue(func() map[string]proof {
	all, inGo := map[string]proof{}, sync.OnceValue(stepsInGo)
	paths, _ := fs.Glob(proofFiles, "*") // the pattern is valid
	for _, path := range paths {
		text := must(proofFiles.ReadFile(path))
		d := must(term.ParseFile(text))[0]
		all[d.Name] = proof{string(text), sync.OnceValue(func() lemma.Claim { return must(compileProof(d, inGo())) })}
	}
	return all
})

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func compileProof(d term.Named, inGo []lemma.Claim) (lemma.Claim, error) {
	stated, err := statedIn(d)
	if err != nil {
		return stated, err
	}
	stated.Steps, err = d.StepClaims(func(name string) (lemma.Claim, error) { return find(inGo, name) })
	for i := range stated.Steps {
		step := &stated.Steps[i]
		step.Place, step.Scope, step.OfPaper = d.Steps[i].Place, d.Steps[i].About, true
		step.Search.Insists = false // its range was chosen for the step as it stands
		if slices.Contains(restated, step.Name) {
			step.Revision += restatement
		}
		if x, isLarge := largeSteps[step.Name]; isLarge {
			step.Search.Listed = x.listed
		}
		step.Search.Inferred = d.Steps[i].By != nil
		*step = step.Searched()
		for _, used := range step.RestsOn {
			if !slices.Contains(stated.RestsOn, used) {
				stated.RestsOn = append(stated.RestsOn, used)
			}
		}
	}
	return stated, err
}

// statedIn returns the formula, the constants and the named hypotheses of a claim, and the
// other claims that it cites itself.
func statedIn(d term.Named) (lemma.Claim, error) {
	formula := strings.Join(strings.Fields(d.Formula), " ")
	cited := slices.DeleteFunc(slices.Clone(d.By), func(name string) bool {
		return slices.ContainsFunc(d.Steps, func(step term.Named) bool { return step.Name == name })
	})
	bare := term.Definition{Formula: "n >= 2", Constants: d.Constants, Hypotheses: d.Hypotheses, By: cited}
	c, err := term.Named{Name: d.Name, Definition: bare}.Claim(nil)
	c.Formula = formula
	return c, err
}

// restated are the steps whose formulas differ from those of version 0.2. Progress that was
// saved for the earlier formula says nothing of them.
var restated = []string{
	"quantile-budget/nine-tenths", "quantile-budget/twice-opt", "transfer/within-budget",
	"master/budget-fits", "master/seven-tenths", "master/four-hundred",
	"good-event-warm/union", "good-event-warm/product", "good-event-warm/total",
	"good-event-sharp/set-size", "good-event-sharp/hit", "good-event-sharp/union", "good-event-sharp/all-targets",
	"theorem-warmup/good-enough", "theorem-warmup/factor", "theorem-main/good-enough", "theorem-main/factor",
}

// restatement is added to their revisions, and is above any that a formula has.
const restatement = 10

// withProofs completes each claim from its file. The Go side has the search, a quick way to
// test the conclusion, and the words for the constants and hypotheses.
func withProofs(list ...lemma.Claim) []lemma.Claim {
	for i := range list {
		p, ok := proofs()[list[i].Name]
		if !ok {
			continue
		}
		c, stated := &list[i], p.stated()
		c.Formula, c.Steps = stated.Formula, slices.Clone(stated.Steps)
		if len(c.RestsOn) == 0 {
			c.RestsOn = slices.Clone(stated.RestsOn)
		}
		for _, k := range stated.Constants {
			c.Constants[slices.Index(c.ConstantNames(), k.Name)].Value = k.Value
		}
		for _, h := range stated.Hypotheses {
			k := slices.Index(c.HypothesisNames(), h.Name)
			if k < 0 {
				c.Hypotheses = append(c.Hypotheses, h)
				continue
			}
			own := &c.Hypotheses[k]
			own.Formula, own.Tree, own.About = h.Formula, h.Tree, cmp.Or(own.About, h.About)
			if own.Holds == nil {
				own.Holds = h.Holds
			}
		}
	}
	return list
}

// ProofFile returns the claim file that holds the steps of a claim, if it has any.
func ProofFile(name string) (text string, ok bool) {
	p, ok := proofs()[name]
	return p.text, ok
}
