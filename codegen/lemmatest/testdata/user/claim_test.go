package user

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/codegen/lemmatest"
	"github.com/lemmacheck/lemmacheck/generators"
)

func epochIsFast() claims.Claim {
	return claims.Claim{
		About:      claims.About{Name: "epoch-is-fast"},
		Domain:     generators.Orderings,
		Constants:  []claims.Constant{{Name: "c", Value: number.Int(1)}},
		Hypotheses: []claims.Hypothesis{{Name: "collision", Holds: func(tr *claims.Trial) bool { return tr.Survey().ImageSize < tr.N() }}},
		Conclusion: func(tr *claims.Trial) claims.Outcome {
			_, rounds := tr.Isolated(2 * tr.N())
			return claims.AtMost("rounds", number.Int(rounds), "c·n", tr.Const("c").Mul(number.Int(tr.N())))
		},
	}
}

func TestEpochIsFast(t *testing.T) { lemmatest.Claim(t, epochIsFast, lemmatest.Options{}) }
