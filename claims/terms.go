package claims

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Small terms that several statements share.

func positive(name, value, about string) lemma.Constant {
	return lemma.Constant{Name: name, Value: number.MustParse(value), About: about, Positive: true}
}

// stated is a constant that has its value in the file of the proof.
func stated(name, about string) lemma.Constant {
	return lemma.Constant{Name: name, About: about, Positive: true}
}

func set(name, value string) lemma.Change { return lemma.Change{Set: map[string]string{name: value}} }

func drop(names ...string) lemma.Change { return lemma.Change{Drop: names} }

// noWalkers is the horizon of a claim about the competitor alone.
func noWalkers(lemma.Claim, uint64) uint64 { return 0 }

// notComputed is the outcome of a part that is out of reach in a case that the
// other parts can still judge.
func notComputed(what string, maxN uint64) lemma.Outcome {
	return lemma.Outcome{Status: lemma.Undecided, Why: fmt.Sprintf("%s is computed for n ≤ %d", what, maxN)}
}

// listed writes numbers with commas between them, each raised by the base.
func listed(numbers []uint64, base uint64) string {
	words := make([]string, len(numbers))
	for i, x := range numbers {
		words[i] = strconv.FormatUint(x+base, 10)
	}
	return strings.Join(words, ", ")
}

func logOf(x uint64) number.Number { return number.Int(x).Log() }

func hasCollision(tr *lemma.Trial) bool {
	survey := tr.Survey()
	return survey != nil && survey.ImageSize < tr.N()
}

const needsSecondRoot = "there is a second root, without which G cannot fail"

// largeN has the words for the hypothesis of that name.
func largeN(least int) lemma.Hypothesis {
	return lemma.Hypothesis{Name: "large-n", Needs: fmt.Sprintf("it needs n ≥ %d, which only the random engine reaches", least)}
}

// inGo starts a step of a proof that is enumerated up to maxN, and not sampled.
func inGo(name, statement string, domain generators.Domain, maxN uint64) lemma.Claim {
	return lemma.Claim{
		About: lemma.About{Name: name, Statement: statement}, Domain: domain,
		Computable: lemma.Size{N: maxLawN},
		Search:     lemma.Search{MaxN: maxN, Limit: maxLawN, Samples: -1},
	}
}

func collisionExists() lemma.Hypothesis {
	return lemma.Hypothesis{Name: "has-collision", About: "f has a collision", Formula: term.HasCollision, Holds: hasCollision}
}
