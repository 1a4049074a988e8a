package term_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/internal/claimtest"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func withDefinitions(formula string, texts ...string) (lemma.Claim, error) {
	d := term.Definition{Formula: formula, Constants: map[string]string{"c": "3"}, Definitions: claimtest.Definitions(texts...)}
	return term.Named{Name: "formula", Definition: d}.Claim(nil)
}

func mustDefine(t *testing.T, formula string, texts ...string) lemma.Claim {
	t.Helper()
	c, err := withDefinitions(formula, texts...)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestADefinitionMeansItsFormulaWrittenOut(t *testing.T) {
	t.Parallel()
	for _, c := range [][]string{
		{"good -> paid(1) <= time", "G and oldest_first -> min(reach(last), rho(r(1))) <= time",
			"good = G and oldest_first", "paid(j) = min(reach(last), rho(r(j)))"},
		{"2 * next(n) > n", "2 * (n + 1) > n", "next(x) = x + 1"},
		{"scaled(max_rho) <= c * n", "c * max_rho <= c * n", "scaled(x) = c * x"},
		{"forall v in vertices: rho(twice(v)) <= rho(v)", "forall v in vertices: rho(f(f(v))) <= rho(v)", "twice(v) = f(f(v))"},
		{"forall k in 1..n: upto(k) >= k", "forall k in 1..n: sum(m in 1..k: m) >= k", "upto(x) = sum(k in 1..x: k)"},
	} {
		short, long := mustDefine(t, c[0], c[2:]...), mustDefine(t, c[1])
		if short.Digest() != long.Digest() || short.Method != long.Method || short.AssumesGood() != long.AssumesGood() {
			t.Errorf("%s is not %s", c[0], c[1])
		}
		if name := short.Definitions[len(short.Definitions)-1].Word(); !strings.Contains(short.Statement, name+"(") {
			t.Errorf("%s does not show %s by name", short.Statement, name)
		}
	}
}

func TestBadDefinitionsAreRefusedWithTheCause(t *testing.T) {
	t.Parallel()
	doubling := []string{"d0 = n + n"}
	for k := range 40 {
		doubling = append(doubling, fmt.Sprintf("d%d = d%d + d%[2]d", k+1, k))
	}
	for cause, c := range map[string][]string{
		"cannot be recursive":                   {"a(1) > 0", "a(x) = a(x - 1)"},
		"which is defined later":                {"a > 0", "a = b", "b = a"},
		"has the name rho already":              {"n > 0", "rho(v) = 1"},
		"a is defined twice":                    {"a > 0", "a = 1", "a = 1"},
		"takes 1 argument(s), not 2":            {"a(1, 2) > 0", "a(x) = x"},
		"also the name of a constant":           {"c > 0", "c = 1"},
		"past the limit of 2000":                append([]string{"d40 > 0"}, doubling...),
		"takes one parameter":                   {"G", "protected(i, j) = i"},
		"may read only its parameter, t and n":  {"G", "room(i) = max_rho"},
		"may read only its parameter, n":        {"n > 0", "walker_cap(i) = t * 2^i"},
		"so define that before it":              {"G", "protected(i) = room(i)"},
		"protected(0) is -1":                    {"G", "protected(i) = 2^i - 2"},
		"walker_cap(3) is 4, and must be more":  {"n > 0", "walker_cap(i) = min(2^i, 4)"},
		"walker_cap(1) is 3/2, and must be a w": {"n > 0", "walker_cap(i) = (3/2)^i"},
		"epoch_length(1) is 0":                  {"n > 0", "epoch_length(e) = e - 1"},
		"is still below the":                    {"n > 0", "epoch_length(e) = 5"},
		"room(0), at t = 1, has no value":       {"G", "room(i) = t/i"},
	} {
		if _, err := withDefinitions(c[0], c[1:]...); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v, want %s", c[:2], err, cause)
		}
	}
}

func TestAConstantAndTheDefinitionThatReplacesItExcludeEachOther(t *testing.T) {
	t.Parallel()
	for constant, text := range map[string]string{
		"protect": "protected(i) = 2^(i+1)", "capacity": "room(i) = t", "cap-base": "walker_cap(i) = i + 1", "epoch-growth": "epoch_length(e) = e",
	} {
		set := lemma.Change{Set: map[string]string{constant: "3"}}
		_, first := mustDefine(t, "G", text).With(set)
		_, second := term.With(claimtest.Claim(t, "domination "+constant+"=3"), lemma.Change{Define: claimtest.Definitions(text)})
		if first == nil || second == nil || !strings.Contains(first.Error(), "leave one out") {
			t.Errorf("%s: got %v and %v", constant, first, second)
		}
	}
}

func TestAWordOfTheCoreFollowsItsConstantOrItsDefinition(t *testing.T) {
	t.Parallel()
	const all = "forall i in 1..9: protected(i) = 3 * 2^i and room(i) = 3 * t/2^i and walker_cap(i) = 3^i and epoch_length(i) = 3^i"
	byConstants, err := mustDefine(t, all).With(lemma.Change{Set: map[string]string{"protect": "3", "capacity": "3", "cap-base": "3", "epoch-growth": "3"}})
	if err != nil {
		t.Fatal(err)
	}
	byDefinitions := mustDefine(t, all, "protected(i) = 3 * 2^i", "room(k) = 6 * t * 3/(2 * protected(k))", "walker_cap(i) = 3^i", "epoch_length(e) = walker_cap(e)")
	for want, list := range map[lemma.Verdict][]lemma.Claim{
		lemma.Verified: {byConstants, byDefinitions, mustDefine(t, "cap(5) = 9 and cap(9) = 9", "walker_cap(i) = 3^i")},
		lemma.Refuted:  {mustDefine(t, all), mustDefine(t, "protected(1) = 4", "protected(i) = 4 + floor(n/1000)"), mustDefine(t, "protected(1) < 9", "protected(i) = t")},
	} {
		for _, c := range list {
			if r := claimtest.Check(t, runner.Options{MaxN: 2000}, c); r.Verdict != want {
				t.Errorf("%s under %s is %s, want %s", c.Formula, c.Change().Words(), r.Verdict, want)
			}
		}
	}
}

// The naive twin of G as the core has it under a definition is G written out as a formula.
func TestGUnderADefinitionIsGWrittenOut(t *testing.T) {
	t.Parallel()
	const twin = `G <-> forall i in 0..ceil(log(t)): forall k in 1..t:
		rho(r(k)) >= 2^i and count(m in 1..k-1: rho(r(m)) >= 2^i) < room(i) ->
		forall l in 1..protected(i): forall j in 1..t: j != k -> r(j) != step(r(k), l)`
	o := runner.Options{Engine: runner.Exhaustive, MaxN: 5}
	for _, texts := range [][]string{{"protected(i) = 2^i + 1/2"}, {"protected(i) = max(0, 3 - 2 * i)", "room(i) = i + 1/2"}, {"protected(i) = max(0, n - t - i)"}} {
		if r := claimtest.Check(t, o, mustDefine(t, twin, texts...)); r.Verdict != lemma.Verified {
			t.Errorf("%q: %s", texts, claimtest.Answer(r))
		}
	}
	slip := strings.Replace(twin, "protected(i)", "2^(i+1)", 1)
	if r := claimtest.Check(t, o, mustDefine(t, slip, "protected(i) = 2^i")); r.Verdict != lemma.Refuted {
		t.Errorf("the paper's G passes for another: %s", claimtest.Answer(r))
	}
}

func TestRestatingThePaperIsNoChange(t *testing.T) {
	t.Parallel()
	c := claimtest.Claim(t, "domination")
	restated := claimtest.Defining(t, c, "twice(x) = 2 * x", "protected(k) = twice(2^k)", "room(i) = t/2^i", "walker_cap(i) = 2^i", "epoch_length(e) = 2^e")
	if !restated.Change().IsZero() || !restated.IsSearched() || restated.Digest() != c.Digest() {
		t.Errorf("it counts as %q", restated.Change().Words())
	}
	for _, text := range []string{"protected(i) = 2^(i+1) + 1/2", "protected(i) = min(2^(i+1), 2^60)", "room(i) = n/2^i", "walker_cap(i) = 2^(i+1)"} {
		if changed := claimtest.Defining(t, c, text); changed.Change().IsZero() || changed.IsSearched() || changed.Digest() == c.Digest() {
			t.Errorf("%s counts as the paper's", text)
		}
	}
}

func TestAnOverrideTakesThePlaceOfItsName(t *testing.T) {
	t.Parallel()
	list := term.Defined(claimtest.Definitions("a = 1", "b = a", "c = b"))
	merged, err := list.Override(claimtest.Definitions("early = 2", "b = a + early", "late = c")...)
	if got := fmt.Sprint(merged); err != nil || got != "[a = 1 early = 2 b = a + early c = b late = c]" {
		t.Errorf("got %s, %v", got, err)
	}
	if got := fmt.Sprint(merged.For("b > 0")); got != "[a = 1 early = 2 b = a + early]" {
		t.Errorf("b needs %s", got)
	}
	if _, err := list.Override(claimtest.Definitions("a = c")...); err == nil {
		t.Error("a circle through an override is accepted")
	}
}

func TestAFileKeepsTheDefinitionsOfAClaim(t *testing.T) {
	t.Parallel()
	d := term.Definition{Formula: "G -> half(t) < n", Definitions: claimtest.Definitions("unused = 1", "half(x) = x/2", "room(i) = t")}
	text, err := term.FormatFile(term.Named{Name: "c", Definition: d})
	if err != nil {
		t.Fatal(err)
	}
	read, err := term.ParseFile([]byte(text))
	if err != nil || fmt.Sprint(read[0].Definitions) != "[half(x) = x/2 room(i) = t]" {
		t.Fatalf("got %+v, %v", read, err)
	}
	if c, err := read[0].Claim(nil); err != nil || c.Change().Words() != "room(i) = t" {
		t.Errorf("its core is %q, %v", c.Change().Words(), err)
	}
	if _, err := term.ParseNumber("half(t)", nil); err == nil {
		t.Error("a definition is known outside its file")
	}
}

func ExampleWith() {
	c, _ := term.Named{Name: "reach", Definition: term.Definition{Formula: "protected(3) >= 16"}}.Claim(nil)
	c, _ = term.With(c, lemma.Change{Define: []lemma.Definition{{Name: "protected(i)", Formula: "2^i + 1"}}})
	out, _ := c.Try(lemma.Case{F: graph.Table{0, 0}})
	fmt.Println(out.Status, out.Left)
	// Output: fails 9
}
