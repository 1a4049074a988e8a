package claims

import (
	"cmp"
	"embed"
	"io/fs"
	"slices"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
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
		endsWithCollision(), markovOnCosts(), anyCompetitor(), walkerCost(),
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
		step.Revision += restatement(step.Name)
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

// statedIn returns a claim as its file states it, without its steps. What its formula assumes
// before an implication stays in the conclusion, so that only the named hypotheses can be dropped.
func statedIn(d term.Named) (lemma.Claim, error) {
	if d.Formula == "" {
		d.Formula = anyCase // only for its constants and hypotheses
	}
	isStep := func(name string) bool {
		return slices.ContainsFunc(d.Steps, func(step term.Named) bool { return step.Name == name })
	}
	d.Builtin, d.By, d.Steps = "", slices.DeleteFunc(slices.Clone(d.By), isStep), nil
	c, err := d.Claim(nil)
	if err != nil || d.Formula == anyCase {
		c.Formula, c.Tree, c.Conclusion = "", nil, nil
		return c, err
	}
	premises, conclusion := c.Hypotheses[len(d.Hypotheses):], c.Conclusion
	c.Hypotheses = c.Hypotheses[:len(d.Hypotheses)]
	c.Tree = &tree.Formula{Written: c.Tree.Written, Conclusion: c.Tree.Written}
	c.Conclusion = func(tr *lemma.Trial) lemma.Outcome {
		for _, premise := range premises {
			if !premise.Holds(tr) {
				return lemma.Premise(premise.About)
			}
		}
		return conclusion(tr)
	}
	return c, nil
}

const anyCase = "n >= 2"

// withProofs completes each claim from its file, which has its one statement. The Go side has
// the search, and the words for the constants and hypotheses. A conclusion or a hypothesis in
// Go is a fast path, which a test compares with the formula.
func withProofs(list ...lemma.Claim) []lemma.Claim {
	for i := range list {
		p, ok := proofs()[list[i].Name]
		if !ok {
			continue
		}
		c, stated := &list[i], p.stated()
		c.Formula, c.Tree, c.Steps = stated.Formula, stated.Tree, slices.Clone(stated.Steps)
		if c.Conclusion == nil {
			c.Conclusion = stated.Conclusion
		}
		if len(c.RestsOn) == 0 {
			c.RestsOn = slices.Clone(stated.RestsOn)
		}
		assumeAs(stated, c)
		if c.Rest != nil {
			assumeAs(stated, c.Rest)
		}
	}
	return list
}

// assumeAs gives c the hypotheses of a file, and its values for the constants that c has.
func assumeAs(stated lemma.Claim, c *lemma.Claim) {
	for _, k := range stated.Constants {
		if i := slices.Index(c.ConstantNames(), k.Name); i >= 0 {
			c.Constants[i].Value = k.Value
		}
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

// ProofFile returns the claim file that holds the steps of a claim, if it has any.
func ProofFile(name string) (text string, ok bool) {
	p, ok := proofs()[name]
	return p.text, ok
}
