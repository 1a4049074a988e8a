//go:build integration && unix

package inference_test

import (
	"fmt"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

func byInduction(t *testing.T, on, goal string, cited ...string) *claimfile.Line {
	t.Helper()
	line := following(t, goal, cited...)
	line.Definition.Induction = on
	return line
}

func TestIntegrationInductions(t *testing.T) {
	const (
		oneRoot   = "roots <= before(roots) + 1"
		oneMerge  = "merges - roots <= before(merges - roots)"
		twoRounds = "arrival(r(1)) <= before(time) -> arrival(r(1)) <= time"
	)
	for _, c := range []struct {
		want, on, goal string
		cited          []string
	}{
		{"follows", "queries", "merges <= time", []string{"time = before(time) + 1 and merges <= before(merges) + 1"}},
		{"follows", "queries", "merges < roots", []string{oneMerge, "time = 1 -> merges = 0"}},
		{"gap", "", "merges < roots", []string{oneMerge, "time = 1 -> merges = 0"}},
		{"follows", "queries", "G and oldest_first -> merges = 0", []string{"G and oldest_first -> merges = before(merges)"}},
		{"follows", "queries", "not seen(r(t))", []string{"seen(r(t)) -> before(seen(r(t)))"}},

		// A false base, a false step, and what holds only for the first few queries.
		{"gap base", "queries", "merges < roots", []string{oneMerge}},
		{"gap base", "queries", "time >= 2", nil},
		{"gap base", "queries", "found", []string{"before(found) -> found"}},
		{"gap step", "queries", "roots = 1", []string{oneRoot}},
		{"gap step", "queries", "time <= 3", nil},
		{"gap step", "queries", "roots <= 1000", []string{oneRoot}},
		{"gap step", "queries", "time != 7", []string{twoRounds}},

		// A statement does not get to assume itself, also where it does not change with the queries.
		{"gap base", "queries", "G", nil},
		{"gap base", "queries", "opt <= 5", []string{oneRoot}},
		{"gap base", "queries", "best(found)", []string{"before(found) -> found"}},
		{"gap base", "m", "forall m in 1..t: G", nil},
		{"gap step", "queries", "time = 1 or G", nil},

		// These hypotheses may hold now, and not have held before.
		{"gap step", "queries", "time >= 2 -> merges = 0", []string{"time > 2 -> merges = before(merges)"}},
		{"gap step", "queries", "found -> roots = 1", []string{"found -> roots = before(roots) or time = 1"}},
		{"gap step", "queries", "not oldest_first -> merges = 0", []string{"not oldest_first -> merges = before(merges)"}},
		{"gap step", "queries", "merges = 0 -> reach(1) = time", []string{"merges = 0 -> reach(1) = before(reach(1)) + 1"}},
		{"follows", "queries", "merges = 0 -> reach(1) = time", []string{"merges = 0 -> reach(1) = before(reach(1)) + 1", "merges >= before(merges)"}},

		{"follows", "m", "forall m in 0..n: sum(k in 1..m: k) = m * (m + 1)/2", nil},
		{"gap step", "m", "forall m in 0..n: sum(k in 1..m: k) = m^2", nil},
		{"gap base", "m", "forall m in 0..n: sum(k in 1..m: k) = m * (m + 1)/2 + 1", nil},
		{"follows", "m", "forall m in 1..62: sum(k in 1..m: 2^k) = 2^(m + 1) - 2", nil},
		{"follows", "m", "forall m in 1..t: rho(r(m)) >= m", []string{"forall j in 1..t-1: rho(r(j + 1)) > rho(r(j))"}},
		{"gap step", "m", "forall m in 1..t: rho(r(m)) >= m", []string{"forall j in 1..t-2: rho(r(j + 1)) > rho(r(j))"}},
		{"gap step", "m", "forall m in 1..t: rho(r(m)) >= m", []string{"forall j in 2..t-1: rho(r(j + 1)) > rho(r(j))"}},
		{"gap step", "m", "forall m in 1..41: m <= 40", nil},
		{"follows", "m", "forall m in 1..40.5: m <= 40", nil},
		{"gap base", "m", "forall m in 1.5..t: m >= 3", nil},
		{"follows", "m", "t < 3 -> forall m in 3..t: opt = 0", nil},
		{"gap base", "m", "t < 4 -> forall m in 3..t: opt = 0", nil},

		// What is cited holds before the latest query unless that is the first, and of the best competitor.
		{"follows", "", "time > 1 -> before(merges) = 0", []string{"merges = 0"}},
		{"follows", "", "time > 1 -> before(reach(1)) >= 1", []string{"reach(1) >= 1"}},
		{"gap", "", "before(reach(1)) >= 1", []string{"reach(1) >= 1"}},
		{"gap", "", "merges = 0", []string{"before(merges) = 0"}},
		{"gap", "", "before(oldest_first) -> oldest_first", nil},
		{"follows", "", "best(merges) = 0", []string{"merges = 0"}},
		{"follows", "", "best(roots <= before(roots) + 1)", []string{oneRoot}},
		{"follows", "", "Pr[best(found)] <= Pr[G]", []string{"found -> G"}},
		{"gap", "", "merges = 0", []string{"best(merges) = 0"}},
		{"gap", "", "best(merges) = 0", []string{"oldest_first -> merges = 0"}},
		{"gap", "", "merges = 0 -> best(merges) = 0", nil},
		{"gap", "", "best(time) <= time", nil},
		{"gap", "", "Pr[best(found)] = pr_success", nil},
	} {
		t.Run(c.goal, func(t *testing.T) {
			t.Parallel()
			got := z3(t).Decide(t.Context(), byInduction(t, c.on, c.goal, c.cited...))
			if strings.TrimSpace(fmt.Sprint(got.Status, " ", got.Part)) != c.want || (got.Status == inference.Gap) != (len(got.Values) > 0) {
				t.Errorf("on %q from %q: %s %s %s %v, want %s", c.on, c.cited, got.Status, got.Part, got.Note, got.Values, c.want)
			}
		})
	}
}

// induction returns a goal, and formulas on how its parts change, so that it often nearly follows.
func (d dice) induction() (on, goal string, cited []string) {
	if d.IntN(3) == 0 {
		x := d.pick("rho(r(#))", "sigma(r(#))", "top_box(#)", "count(k in 1..#: rho(r(k)) > 1)", "sum(k in 1..#: sigma(r(k)))")
		at := func(position string) string { return strings.ReplaceAll(x, "#", position) }
		goal = "forall m in " + d.span() + ": " + at("m") + d.pick(" <= ", " >= ", " = ") + d.pick("m", "1", "m - 1", at("1"))
		step := "forall j in " + d.pick("1..t-1", "1..t-1", "2..t-1", "1..t-2") + ": " + at("(j + 1)") + d.pick(" <= ", " >= ", " = ") + at("j") + d.pick("", " + 1")
		return "m", goal, []string{step, at("1") + d.pick(" <= ", " >= ", " = ") + d.pick("0", "1")}
	}
	quantity := func() string { return d.pick("time", "roots", "merges", "reach(1)", "count(k in 1..t: open(k))") }
	premise := func() string {
		return d.pick("", "", "G -> ", "oldest_first -> ", "not found -> ", "found -> ", "merges = 0 -> ", "time > 1 -> ", "open(1) -> ")
	}
	x, y, shared := quantity(), d.pick(quantity(), "1", "0"), premise()
	change := func(of string) string {
		return d.pick("", shared, shared, premise()) + of + d.pick(" <= ", " >= ", " = ") + "before(" + of + ")" + d.pick("", " + 1")
	}
	if goal = shared + x + d.pick(" <= ", " >= ", " = ") + y; d.IntN(4) == 0 {
		return "", "best(" + goal + ")", []string{premise() + x + d.pick(" <= ", " >= ", " = ") + y, change(x)}
	}
	return "queries", goal, []string{change(x), change(y)}
}

func TestIntegrationWhatFollowsByInductionHoldsWhereverWhatItCitesDoes(t *testing.T) {
	const arguments = 600
	s := z3(t)
	var borneOut atomic.Int64
	t.Cleanup(func() {
		if t.Logf("%d followed, and were tried on some function", borneOut.Load()); borneOut.Load() < arguments/20 {
			t.Error("that is too few to show anything")
		}
	})
	for seed := range uint64(arguments) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			on, goal, cited := newDice(seed).induction()
			if line := byInduction(t, on, goal, cited...); s.Decide(t.Context(), line).Status == inference.Follows && isBorneOut(t, line) {
				borneOut.Add(1)
			}
		})
	}
}

func TestIntegrationTheorem1RestsOnLocalFacts(t *testing.T) {
	links, err := claimfile.Catalogue{}.Link([]claimfile.Spec{{Name: "theorem-main"}}, nil)
	must(t, err)
	var names []string
	for _, line := range inference.Under(links.Run...) {
		if names = append(names, line.Claim.Name); line.IsInference() {
			continue
		}
		trees := []*tree.Expr{line.Claim.Tree.Written}
		for _, h := range line.Claim.Hypotheses {
			trees = append(trees, h.Tree)
		}
		has := func(reads tree.Reads, words ...string) bool {
			return tree.Conjunction(trees).Has(func(e *tree.Expr) bool { return e.Word.Reads.Any(reads) || slices.Contains(words, e.Word.Name) })
		}
		if has(tree.ReadsRun, "pr_success", "opt") && has(tree.ReadsWalkers, "G", "pr_good", "pr_bad") {
			t.Errorf("%s speaks of the competitor, and of the walkers or G", line.Claim.Name)
		}
	}
	for _, name := range []string{"normal-form", "exploration", "domination", "transfer", "epochs", "good-event-sharp"} {
		if !slices.Contains(names, name) {
			t.Errorf("it does not rest on %s", name)
		}
	}
}
