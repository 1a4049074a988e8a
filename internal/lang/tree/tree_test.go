package tree_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/internal/lang/langtest"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

func TestATreeKnowsWhatItReads(t *testing.T) {
	for _, c := range []struct {
		source     string
		has, lacks tree.Reads
	}{
		{"k < n", tree.ReadsN, tree.ReadsT | tree.ReadsF},
		{"t < height", tree.ReadsT | tree.ReadsAllOfF, tree.ReadsRoots},
		{"depth(pick(1)) + 0 < t", tree.ReadsRoots | tree.ReadsWholeWalk, tree.ReadsAllOfF},
		{"depth(pick(1)) < t", tree.ReadsRoots | tree.ReadsF, tree.ReadsWholeWalk},
		{"min(depth(pick(1)), t) + 0 < t", tree.ReadsF, tree.ReadsWholeWalk},
		{"Pr[pick(1) = pick(t)] < 1", tree.ReadsChance, tree.ReadsRoots},
		{"Pr[pick(1) = given(pick(t))] < 1", tree.ReadsChance | tree.ReadsRoots, tree.ReadsRun},
	} {
		if r := langtest.Read(t, c.source).Reads; r&c.has != c.has || r.Any(c.lacks) {
			t.Errorf("%s reads %b", c.source, r)
		}
	}
}

func TestOnlyArithmeticOnNumeralsIsFolded(t *testing.T) {
	e := langtest.Read(t, "2 * 3 - 1 < 2 * k")
	if x, _ := e.Args[0].Value.Whole(); x != 5 || e.Args[1].Value != nil {
		t.Errorf("the sides have the values %v and %v", e.Args[0].Value, e.Args[1].Value)
	}
}

func TestFormulasAreJoinedAndTakenApartAsTrees(t *testing.T) {
	parts := []*tree.Expr{langtest.Read(t, "tall or t = 1"), langtest.Read(t, "forall j in 1..t: j < k"), langtest.Read(t, "n > 2")}
	all := tree.Conjunction(parts)
	if !all.Same(langtest.Read(t, "(tall or t = 1) and (forall j in 1..t: j < k) and n > 2")) || !slices.Equal(all.Conjuncts(), parts) {
		t.Errorf("they are joined as %s", printer.Text(all))
	}
	if !all.HasConstant("k") || parts[0].HasConstant("k") || !all.Reads.Any(tree.ReadsN) {
		t.Error("the whole does not have just what its parts have")
	}
	if mirrored := parts[2].Mirror(); !mirrored.Same(langtest.Read(t, "2 < n")) || mirrored.Same(parts[2]) {
		t.Errorf("the mirror is %s", printer.Text(mirrored))
	}
}

func TestTheCanonicalFormHasOnlyTheMeaning(t *testing.T) {
	canonical := func(source string) string {
		var text strings.Builder
		langtest.Read(t, source).WriteCanonical(&text)
		return text.String()
	}
	want := canonical("forall a in 1..t: exists b in 1..n: a <= 0.5 * b")
	for source, same := range map[string]bool{
		"forall b in 1..t: exists a in 1..n: (b ≤ 0.50·a)":  true,
		"forall b in 1..t: exists a in 1..n: a <= 0.5 * b":  false,
		"forall a in 1..t: forall b in 1..n: a <= 0.5 * b":  false,
		"forall a in 1..t: exists b in 1..n: a <= 0.51 * b": false,
		"forall a in 1..t: exists b in 1..n: a <= k * b":    false,
	} {
		if (canonical(source) == want) != same {
			t.Errorf("%s has the form %s", source, canonical(source))
		}
	}
}
