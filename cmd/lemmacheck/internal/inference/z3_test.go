//go:build integration && unix

package inference_test

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

func z3(t testing.TB) *inference.Solver {
	t.Helper()
	s, err := inference.Find(t.Context(), "")
	must(t, err)
	return s
}

func paper(t testing.TB) (lines []*claimfile.Line) {
	t.Helper()
	var cat claimfile.Catalogue
	var specs []claimfile.Spec
	for _, c := range cat.Defaults() {
		specs = append(specs, claimfile.Spec{Name: c.Name})
	}
	links, err := cat.Link(specs, nil)
	must(t, err)
	for _, claim := range links.Run {
		lines = append(append(lines, claim.Steps...), claim)
	}
	return slices.DeleteFunc(lines, func(line *claimfile.Line) bool { return !line.IsInference() })
}

func TestIntegrationEachInferenceFollowsAndNeedsAllThatItCites(t *testing.T) {
	s := z3(t)
	for _, line := range paper(t) {
		t.Run(line.Claim.Name, func(t *testing.T) {
			t.Parallel()
			if got := s.Decide(t.Context(), line); got.Status != inference.Follows {
				t.Errorf("%s %s", got.Status, got.Note)
			}
			for i, cited := range line.Cites {
				without := *line
				without.Cites = slices.Delete(slices.Clone(line.Cites), i, i+1)
				if s.Decide(t.Context(), &without).Status != inference.Follows {
					continue
				}
				// A line of the paper that the laws give is cited all the same. Under other
				// definitions it may be false, and the proof then breaks there.
				alone := *cited
				if alone.Cites = nil; s.Decide(t.Context(), &alone).Status != inference.Follows {
					t.Errorf("%s follows without %s", line.Claim.Name, cited.Claim.Name)
				}
			}
		})
	}
}

// .ci/full names the recent Z3. Each problem that the usual one calls unsat is put to it,
// the hints too, and then it decides each line by itself.
func TestIntegrationARecentZ3Agrees(t *testing.T) {
	path := os.Getenv("RECENT_Z3")
	if path == "" {
		t.Skip("RECENT_Z3 names no program")
	}
	kept := t.TempDir()
	keeping := mock(t, `problem=$(mktemp '`+kept+`/XXXXXX'); tee "$problem" | z3 "$@" | tee "$problem.answer"`)
	recent, err := inference.Find(t.Context(), path)
	must(t, err)
	for _, s := range []*inference.Solver{keeping, recent} {
		for line, got := range s.DecideAll(t.Context(), paper(t), 2) {
			if got.Status != inference.Follows {
				t.Errorf("%s, by %s: %s %s", line.Claim.Name, s.Version, got.Status, got.Note)
			}
		}
	}
	answers, err := filepath.Glob(filepath.Join(kept, "*.answer"))
	must(t, err)
	said := map[string]int{}
	for _, answer := range answers {
		if text, _ := os.ReadFile(answer); bytes.HasPrefix(text, []byte("unsat")) {
			out, _ := exec.CommandContext(t.Context(), path, "-smt2", "-T:30", strings.TrimSuffix(answer, ".answer")).Output() // its first line tells
			first, _, _ := strings.Cut(string(out), "\n")
			said[first]++
		}
	}
	if t.Logf("%s on those problems: %v", recent.Version, said); said["sat"] > 0 || said["unsat"] < 2*len(paper(t)) {
		t.Error("it has found a problem satisfiable, or has confirmed too few")
	}
}

func TestIntegrationKnownAnswers(t *testing.T) {
	const (
		rootByRoot = "forall l in 1..2^62: forall x in 1..2^62: min(cap(l), x) <= 2 * min(l, x)"
		walkers    = "sum(j in 1..last-1: min(cap(reach(last)), rho(r(j))))"
		competitor = "sum(j in 1..last-1: min(reach(last), rho(r(j))))"
		arrival    = "arrival(step(r(last), reach(last) - 1))"
		arrives    = "G -> " + arrival + " <= " + walkers + " + reach(last)"
		cost       = "G -> time >= " + competitor + " + reach(last)"
		lemma5     = "G -> " + arrival + " <= 2 * time"
		epochs     = "pr_epoch > 1/2 -> queries <= (log(n) + 2) * 8 * t/(2 * pr_epoch - 1)"
		fifth      = "pr_bad <= 1/5 and t <= 20 * opt and pr_epoch >= 9/10 - pr_bad -> queries <= "
		tenth      = "pr_bad <= 1/10 and t <= 20 * opt and pr_epoch >= 9/10 - pr_bad -> queries <= "
		times      = " * (log(n) + 2) * opt"
	)
	for _, c := range []struct {
		want  inference.Status
		goal  string
		cited []string
	}{
		{"follows", rootByRoot, []string{"forall l in 1..2^62: cap(l) < 2 * l"}},
		{"gap", rootByRoot, []string{"forall l in 1..2^62: cap(l) < 3 * l"}},
		{"follows", walkers + " <= 2 * " + competitor, []string{rootByRoot}},
		{"follows", lemma5, []string{arrives, cost, walkers + " <= 2 * " + competitor}},
		{"follows", lemma5, []string{arrives, cost, rootByRoot}},
		{"gap", lemma5, []string{cost, walkers + " <= 2 * " + competitor}},
		{"gap", lemma5, []string{arrives, cost, walkers + " <= 3 * " + competitor}},
		{"gap", lemma5, []string{"1 + 1 = 2"}},
		{"gap", arrival + " <= 2 * time", []string{lemma5}},
		{"follows", fifth + "400" + times, []string{epochs}},
		{"gap", fifth + "399" + times, []string{epochs}},
		{"follows", tenth + "267" + times, []string{epochs}},
		{"gap", tenth + "266" + times, []string{epochs}},
		{"gap", "pr_bad <= 3 * t^2/n", []string{"pr_bad <= 6 * t^2/n", "3 * t^2/n <= 3 * t^2/n"}},

		// What is cited holds for every budget and every R, but a hypothesis only for its own.
		{"follows", "pr_good(2) >= 1/2", []string{"t <= 2 -> pr_good >= 1/2"}},
		{"gap", "n >= 3 -> pr_good(3) >= 1/2", []string{"t <= 2 -> pr_good >= 1/2"}},
		{"gap", "pr_good >= 1/2 -> pr_good(2) >= 1/2", nil},
		{"follows", "log(n) <= n", []string{"log(t) <= t"}},
		{"follows", "Pr[G] = 1", []string{"G"}},
		{"gap", "G -> Pr[G] = 1", nil},
		{"follows", "Pr[G] + Pr[rho(r(1)) > 2] <= 1", []string{"rho(r(1)) > 2 -> not G"}},
		{"follows", "Pr[G] <= 1/2", []string{"Pr[G | r(1) = given(r(1))] <= 1/2"}},
		{"gap", "Pr[G] <= 1/2", []string{"Pr[G | r(1) != given(r(1))] <= 1/2"}},
		{"follows", "E[rho(r(1))] <= n", nil},

		{"gap", "pr_good(2) >= 0 and (opt = 3 -> pr_good(opt) >= 0) and (opt > 2 and opt <= n -> opt >= 3)", []string{"t > 2 -> t >= 3"}},
		{"gap", "n > 2", []string{"n = 2 and t = 2 -> forall v in vertices: v = r(1) or v = r(2)"}},

		// A condition that cannot happen makes a line hold, and say nothing.
		{"gap", "G", []string{"Pr[G | rho(r(1)) > n] > 2 or G"}},
		{"gap", "n > 5", []string{"Pr[G | not G] = 1 and n > 5 or n > 6"}},

		// Whole numbers, roots and logarithms.
		{"follows", "floor(n/2) + ceil(n/2) = n", nil},
		{"gap", "floor(opt) = opt", nil},
		{"follows", "sqrt(n) <= n", nil},
		{"follows", "n <= 1000 -> log(n) < 10", nil},
		{"follows", "log(n) <= 62", nil},
		{"gap", "log(n) <= 61", nil},
		{"gap", "t/(n - t) * (n - t) = t", nil},
		{"follows", "t <= t^2", []string{"forall x in 1..2^62: x <= x^2"}},
		{"follows", "sum(j in 1..t: rho(r(j))) <= t * n", nil},
		{"gap", "sum(j in 1..t: rho(r(j))) < t * n", nil},
		{"follows", "max(j in 1..t: rho(r(j))) >= rho(r(1))", nil},
		{"follows", "count(v in vertices: f(v) = v) = 0", []string{"forall v in vertices: f(v) != v"}},

		{"follows", "abs(t - n) = n - t", nil},
		{"gap", "abs(t - n) = t - n", nil},
		{"follows", "mod(n, 3) <= 2", nil},
		{"gap", "mod(n, 3) <= 1", nil},
		{"follows", "ln(n) <= 0.7 * log(n)", nil},
		{"gap", "ln(n) <= 0.69 * log(n)", nil},
		{"follows", "binom(t, 2) <= n^2", []string{"binom(t, 2) <= t^2"}},
		{"gap", "binom(t, 3) <= n^2", []string{"binom(t, 2) <= t^2"}},
		{"follows", "has_collision <-> opt < n", []string{"has_collision -> opt < n", "opt < n -> has_collision"}},
		{"gap", "has_collision <-> opt < n", []string{"has_collision -> opt < n"}},
		{"gap", "has_collision <-> opt < n", []string{"opt < n -> has_collision"}},

		// Products, which the proof has to multiply out itself.
		{"follows", "t^4 <= n^4", nil},
		{"follows", "t * (n - t) <= n^2/4", nil},
		{"gap", "t * (n - t) <= n^2/5", nil},
		{"follows", "t <= n/2 -> t/(n - t) <= 2 * t/n", nil},
		{"gap", "t <= n/2 -> t/(n - t) <= 1.9 * t/n", nil},
		{"follows", "t <= sqrt(n)/(15 * log(n)) -> t^2 * log(n)^2/n <= 1/225", nil},
		{"gap", "t <= sqrt(n)/(15 * log(n)) -> t^2 * log(n)^2/n <= 1/226", nil},
		{"follows", "t < n -> t^2 + 2 * t + 1 <= n^2", nil},
		{"follows", "t >= (2 + sqrt(2)) * opt and opt > 0 -> opt/t <= 0.3", nil},
		{"gap", "t >= (2 + sqrt(2)) * opt and opt > 0 -> opt/t <= 0.29", nil},
		{"gap", "(n - t)/(n - t) = 1", nil},
		{"gap", "(forall j in 1..(.5*t): rho(r(j)) = 1) -> rho(r(t)) = 1", nil},

		{"unknown", "opt <= 1", []string{"n < 2"}},
		{"unknown", "t > n -> opt <= 1", nil},
	} {
		t.Run(c.goal, func(t *testing.T) {
			t.Parallel()
			got := z3(t).Decide(t.Context(), following(t, c.goal, c.cited...))
			if got.Status != c.want || (got.Status == inference.Gap) != (len(got.Values) > 0) {
				t.Errorf("from %q: %s %s %v, want %s", c.cited, got.Status, got.Note, got.Values, c.want)
			}
		})
	}
}

// Z3 4.8.12 answers unsat on each of these by its procedure for polynomials. They are false at
// n = 8, t = 2 and at n = 100, t = 1.
func TestIntegrationWhatZ3GetsWrongDoesNotFollow(t *testing.T) {
	for _, goal := range []string{
		"let x = t^(1/2): let y = n^(1/2): 0 < opt < y -> x^2 < 2 or x^2 > 2 or (y - x)^2 < 2 or (y - x)^2 > 2",
		"let k = E[50/n]: let x = E[t-1]: let y = E[t]: let z = E[t-2]: not (0 < k and 0 = 1 + x*x - y*y and 0 = 1 + x*x - z*z and 0 = 1 + k*z - k*y)",
	} {
		if got := z3(t).Decide(t.Context(), following(t, goal)); got.Status == inference.Follows {
			t.Errorf("%s follows", goal)
		}
	}
}

// argument returns a goal and two formulas that are made of the same few parts, so that it
// often follows from them, and often nearly does.
func (d dice) argument() (goal string, cited []string) {
	x, y, p, q := d.number("j"), d.number("j"), d.event(), d.event()
	over, condition := d.span(), d.condition()
	var numbers, conditions []string
	switch d.IntN(5) {
	case 0:
		numbers = []string{"sum(j in # : " + x + ")", d.pick("", "2 * ") + "sum(j in # : " + y + ")", d.pick("t", "0", "2 * t", "max(j in 1..t: "+x+")")}
		conditions = []string{"(forall j in # : " + x + " ? " + d.pick(y, "2 * "+y, "1", "0") + ")", "(exists j in # : " + x + " ? " + y + ")"}
	case 1:
		numbers = []string{"Pr[" + p + "]", "Pr[" + q + "]", "Pr[" + p + condition + "]", "Pr[not (" + q + ")" + condition + "]", d.pick("1/2", "0", "1")}
		conditions = []string{"(" + p + " -> " + q + ")", "(" + d.pick(p, q) + ")"}
	case 2: // roots, powers and decimals, whose ties are where Z3 has erred
		a, b := d.pick("t", "n", "image_size", "opt"), d.pick("t", "n", "2", "max_rho")
		numbers = []string{
			d.pick("sqrt("+a+")", a+"^(1/2)", a+"^.5"), "sqrt(" + a + " * " + b + ")", "(sqrt(" + b + ") - sqrt(" + a + "))^2",
			a + "^" + d.pick("2", "3", "4", "(-1)"), a + " * " + b, d.pick(".5", "1.5", "2.") + " * " + a, a + "/" + b, a + "/(" + b + " + .5)", d.pick("2", "1", a, b),
		}
		conditions = []string{"(" + a + " = " + b + ")"}
	case 3: // names that a constant of one line may hide
		numbers = []string{"time", "roots", "last", "2 * merges", "pr_bad", "time * roots", d.pick("1", "2", "t")}
		conditions = []string{"(forall j in # : j ? time)"}
	default:
		z := d.number()
		numbers = []string{z, d.number(), d.pick("floor("+z+"/2)", "log(t)", "2^t", "sqrt(n)", "pr_good(2)", "pr_good", "time", "E["+z+condition+"]"), d.pick("1", "2", "t")}
		conditions = []string{"(" + p + ")"}
	}
	atom := func() string {
		text := d.pick(d.pick(numbers...)+" ? "+d.pick(numbers...), d.pick(numbers...)+" ? "+d.pick(numbers...), d.pick(conditions...))
		return strings.NewReplacer("?", d.relation(), "#", d.pick(over, over, over, d.span())).Replace(text)
	}
	line := func() string {
		return d.pick(atom(), atom(), atom()+d.pick(" or ", " and ", " -> ")+atom(), "not ("+atom()+")")
	}
	return line(), []string{line(), line()}
}

// hiding returns constants that hide names of the language, or none.
func (d dice) hiding() string {
	return d.pick("", "", "", "time = 2", "roots = 0.5, last = 3", "merges = -1, pr_bad = 2")
}

// holdsOn reports whether no budget, ordering or run on f refutes a claim, and whether that
// is certain.
func holdsOn(t *testing.T, c lemma.Claim, f graph.Table) (holds, certain bool) {
	t.Helper()
	results, _ := runner.Check(t.Context(), runner.Options{Engine: runner.Exhaustive, Functions: []graph.Function{f}, Workers: 1}, c)
	v := results[0].Verdict
	return v != lemma.Refuted, v != lemma.Errored && v != lemma.Inconclusive
}

// isBorneOut wants a line to hold on each small function on which all that it cites does, and
// reports whether there is one.
func isBorneOut(t *testing.T, line *claimfile.Line) (tried bool) {
	t.Helper()
	for n := 2; n <= 4; n++ {
		for shape := range exhaustive.Shapes(n) {
			f := slices.Clone(shape.F)
			if slices.ContainsFunc(line.Cites, func(l *claimfile.Line) bool {
				holds, certain := holdsOn(t, l.Claim, f)
				return !holds || !certain
			}) {
				continue
			}
			tried = true
			if holds, _ := holdsOn(t, line.Claim, f); !holds {
				t.Fatalf("%s follows, but fails on %v, where what it cites holds", line.Claim.Formula, f)
			}
		}
	}
	return tried
}

func TestIntegrationWhatFollowsHoldsWhereverWhatItCitesDoes(t *testing.T) {
	const arguments = 1500
	s := z3(t)
	var followed, borneOut, unconfirmed atomic.Int64
	t.Cleanup(func() {
		if t.Logf("%d followed, and %d of those were tried on some function", followed.Load(), borneOut.Load()); borneOut.Load() < arguments/20 {
			t.Error("that is too few to show anything")
		}
		if t.Logf("%d more were derived only by Z3's own reasoning on products", unconfirmed.Load()); unconfirmed.Load() > followed.Load()/20 {
			t.Error("linear arithmetic misses too many")
		}
	})
	for seed := range uint64(arguments) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			d := newDice(seed)
			goal, cited := d.argument()
			line := followingWith(t, d.hiding, goal, cited...)
			if got := s.Decide(t.Context(), line); got.Status != inference.Follows {
				if strings.Contains(got.Note, "known to err") {
					unconfirmed.Add(1)
				}
				return
			}
			followed.Add(1)
			if isBorneOut(t, line) {
				borneOut.Add(1)
			}
		})
	}
}

func TestIntegrationTheEnginesAgreeWithEachLawAtLength(t *testing.T) { testLaws(t, 20, 4) }

// BenchmarkInferences decides all those of the catalogue, two at a time.
func BenchmarkInferences(b *testing.B) {
	s, lines := z3(b), paper(b)
	for b.Loop() {
		s.DecideAll(b.Context(), lines, 2)
	}
}

func TestIntegrationTheorem1FollowsWith48(t *testing.T) {
	file, err := os.ReadFile("../../../../docs/examples/forty-eight.toml")
	must(t, err)
	for _, c := range []struct {
		constants string
		follows   bool
	}{
		{`factor = "48", budget = "3.4142"`, true}, {`factor = "47.1", budget = "3.4142"`, true},
		{`factor = "47", budget = "3.4142"`, false}, {`factor = "48", budget = "4"`, false},
	} {
		claim := linked(t, strings.Replace(string(file), `factor = "48", budget = "3.4142"`, c.constants, 1))
		if got := z3(t).DecideAll(t.Context(), append(claim.Steps, claim), 2); allFollow(got) != c.follows {
			t.Errorf("with %s its conclusion has %+v", c.constants, got[claim])
		}
	}
}

func allFollow(decided inference.Decided) bool {
	return !slices.ContainsFunc(slices.Collect(maps.Values(decided)), func(i *inference.Inference) bool { return i.Status != inference.Follows })
}
