package claims

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Catalogue returns the paper's claims in the paper's order, and then the literal
// readings, which are expected to be refuted.
func Catalogue() []lemma.Claim {
	return vouched(
		walkShape(), collisionWitness(), noCollisionWitness(), termination(), accounting(),
		relabel(), normalOps(), uniformEmbedding(), oldestFirst(), normalForm(),
		quantileBudget(), coupling(), boxesClaim(), exploration(), coverage(), domination(), transfer(),
		epochs(), master(), overpopulation(), protectedSize(), surrogateBoxes(),
		goodEventUnion(), goodEventWarm(), goodEventSharp(), constants(), theoremWarmup(), theoremMain(),
		literalDisjoint(), literalAnyAlgorithm(), literalTypeReach(), literalSameProbability(),
	)
}

// vouched marks claims of the catalogue. The tests run each without reductions too.
func vouched(list ...lemma.Claim) []lemma.Claim {
	for i := range list {
		list[i] = list[i].Vouch()
	}
	return list
}

// Lookup returns the claim of the catalogue, or the conformance check, of that name.
func Lookup(name string) (lemma.Claim, error) {
	var names []string
	for _, c := range append(Catalogue(), masterEpoch().Vouch(), conformRounds(), conformOrdering(), conformBoxes()) {
		if c.Name == name {
			return c, nil
		}
		names = append(names, c.Name)
	}
	return lemma.Claim{}, lemma.Unknown("claim", name, names)
}

// noWalkers is the horizon of a claim about the competitor alone.
func noWalkers(lemma.Claim, uint64) uint64 { return 0 }

func positive(name, value, about string) lemma.Constant {
	return lemma.Constant{Name: name, Value: number.MustParse(value), About: about, Positive: true}
}

// notComputed is the outcome of a part that is out of reach in a case that the
// other parts can still judge.
func notComputed(what string, maxN uint64) lemma.Outcome {
	return lemma.Outcome{Status: lemma.Undecided, Why: fmt.Sprintf("%s is computed for n ≤ %d", what, maxN)}
}

func logOf(x uint64) number.Number { return number.Int(x).Log() }

// families parses the specs, unless the run is restricted to given functions.
func families(given []graph.Function, specs ...string) []graph.Function {
	if len(given) > 0 {
		return given
	}
	var list []graph.Function
	for _, spec := range specs {
		list = append(list, generators.MustParse(spec))
	}
	return list
}

// atBudgets lists each function at each of its budgets that lies in 1..n.
func atBudgets(functions []graph.Function, budgets func(n uint64) []uint64) (list []lemma.Case) {
	for _, f := range functions {
		for _, t := range slices.Compact(budgets(f.N())) {
			if t >= 1 && t <= f.N() {
				list = append(list, lemma.Case{F: f, T: t})
			}
		}
	}
	return list
}

func set(name, value string) lemma.Change { return lemma.Change{Set: map[string]string{name: value}} }

func drop(names ...string) lemma.Change { return lemma.Change{Drop: names} }
