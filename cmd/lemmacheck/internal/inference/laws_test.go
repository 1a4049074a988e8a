package inference_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
)

// subjects gives each law numbers of the kind that it speaks of.
var subjects = map[string]func(d dice) []string{
	"ranges": func(d dice) []string {
		all := []string{
			"n", "image_size", "components", "max_rho", "rho(r(1))", "sigma(r(t))", "type(r(1))", "surrogate_size(t)",
			"type_size(1)", "type_size(type(r(1)))", "opt", "queries", "rounds", "pr_epoch", "pr_success(n)", "pr_begins(2)",
			"cap(t)", "arrival(r(1))", "top_box(1)", "time", "roots", "last", "merges", "reach(t)", "ln(n)",
		}
		all = append(all, "before(time)", "before(roots)", "before(merges)", "before(reach(t))", "best(time)", "best(last)", "best(before(roots))")
		for _, condition := range []string{"found", "oldest_first", "open(1)", "seen(r(1))", "queried(r(t))"} {
			all = append(all, "count(j in 1..1: before("+condition+"))")
		}
		return append(all, "count(j in 2..time: before(last) = 1)", "(let j = last: before(reach(j)))", "Pr["+d.event()+d.condition()+"]", "count(j in "+d.span()+": "+d.event("j")+")")
	},
	"equal arguments": func(d dice) []string {
		return []string{"rho(r(1))", "rho(r(t))", "sum(j in 1..t: j * (" + d.number() + "))", "sum(j in 1..n: j * (" + d.number() + "))"}
	},
	"quotients": func(d dice) []string { return []string{d.number() + "/(" + d.number() + ")"} },
	"rounding":  func(d dice) []string { return []string{"floor(" + d.number() + "/3)", "ceil(" + d.number() + "/3)"} },
	"roots":     func(d dice) []string { return []string{"sqrt(" + d.number() + ")"} },
	"growth": func(d dice) []string {
		return []string{"log(" + d.number() + ")", "log(t)", "2^t", "2^(rho(r(1)))", "2^(t + 1)"}
	},
	"powers of two": func(d dice) []string { return []string{"log(" + d.number() + ")", "2^(t/2)", d.pick("3", "5", "1/2")} },
	"whole exponents": func(d dice) []string {
		base := "(" + d.pick(d.number(), "t/n", "1 - t/n", "0 - t") + ")"
		return []string{base + "^t", base + "^(t - 1)", base + "^(n - t)", base + "^2", base + "^0", "(t/n)^(t/2)", "(t/n)^(t/2 - 1)"}
	},
	"whole powers": func(d dice) []string {
		var counts []string
		for _, power := range []string{"2^(" + d.number() + ")", "3^(t - 2) + 1", "t * 4^(t/2)", "2^t/2", "(n/2)^t"} {
			counts = append(counts, "count(j in 1..1: "+power+" < "+d.pick("1", "t", "n - 2^(n - 3)", "n/2")+")")
		}
		return counts
	},
	"logarithms": func(d dice) []string {
		x, y := d.pick("t", "n", "(t/3)", "rho(r(1))"), d.pick("2", "n", "image_size", "(0 - t) * (0 - n)")
		return []string{"log(" + x + " * (" + y + "))", "log(" + x + "/(" + y + "))", "log(" + x + "^3)", "log(sqrt(" + x + " * n))"}
	},
	"linearity": func(d dice) []string {
		body := fmt.Sprintf("%s * %s - t/j + %s/2 + n", d.number(), d.number("j"), d.number("j"))
		return []string{"sum(j in " + d.span() + ": " + body + ")", "sum(j in 2.5..t: " + body + ")", "E[let j = 1: " + body + d.condition() + "]"}
	},
	"term by term": func(d dice) []string {
		over, condition := d.span(), d.condition()
		return []string{
			"sum(j in " + over + ": " + d.number("j") + ")/n", d.pick("2", "-1", "t") + " * sum(j in " + over + ": " + d.number("j") + ")",
			"E[" + d.number() + condition + "]", "E[" + d.number() + condition + "]",
		}
	},
	"some term": func(d dice) []string {
		over := "(j in " + d.span() + ": " + d.number("j") + ")"
		return []string{"sum" + over, "min" + over, "max" + over, "E[" + d.number() + d.condition() + "]", "sum(v in vertices: rho(v))"}
	},
	"counts": func(d dice) []string { return []string{"count(j in " + d.span() + ": " + d.event("j") + ")"} },
	"longer sums": func(d dice) []string {
		body := d.number("j")
		return []string{"sum(j in 1..t: " + body + ")", "sum(j in 1.." + d.pick("t-1", "t/2", "t-2") + ": " + body + ")"}
	},
	"last term": func(d dice) []string { return []string{"sum(j in " + d.span() + ": " + d.number("j") + ")"} },
	"order of sums": func(d dice) []string {
		inner := "(k in " + d.span() + ": "
		return []string{
			"sum(j in " + d.span() + ": sum" + inner + d.number("j", "k") + "))", "sum(v in vertices: count" + inner + "f(v) = r(k)))",
			"E[sum" + inner + d.number("k") + ")" + d.condition() + "]", "E[count" + inner + d.event("k") + ")" + d.condition() + "]",
			"sum(j in 1..t: sum(k in 1..j: k))", "E[sum(k in 1..rho(r(1)): k)]",
		}
	},
	"two events": func(d dice) []string {
		joined := func(p, q string) string { return "(" + p + d.pick(" and ", " or ", " -> ") + q + ")" }
		return []string{"Pr[" + joined(d.event(), d.pick("", "not ")+joined(d.event(), d.event())) + d.condition() + "]"}
	},
	"regions": func(d dice) []string {
		condition := d.condition()
		return []string{"Pr[" + d.event() + condition + "]", "Pr[f(r(1)) = r(t)" + condition + "]", "Pr[sigma(r(t)) > 0" + condition + "]"}
	},
	"conditioning": func(d dice) []string {
		condition := d.pick(d.event(), d.event(), d.fixing())
		return []string{"Pr[" + d.event() + " | " + condition + "]", "Pr[" + condition + "]"}
	},
	"Markov": func(d dice) []string {
		x, bound, condition := d.number(), d.pick("1", "2", "t", "1/2", "-1"), d.condition()
		event := d.pick(x+" >= "+bound, x+" > "+bound, bound+" <= "+x, bound+" < "+x)
		return []string{"Pr[" + event + condition + "]", "E[" + x + condition + "]"}
	},
	"complements": func(d dice) []string {
		event, condition := d.event(), d.condition()
		return []string{"Pr[" + event + condition + "]", "Pr[not (" + event + ")" + condition + "]"}
	},
	"union bound": func(d dice) []string {
		event, over, condition := d.event("j"), d.span(), d.condition()
		return []string{"Pr[(exists j in " + over + ": " + event + ")" + condition + "]", "sum(j in " + over + ": Pr[" + event + condition + "])"}
	},
	"implication": twoEvents,
	"overlap":     twoEvents,
	"total probability": func(d dice) []string {
		event, first := d.event(), d.fixing()
		return []string{
			"Pr[" + event + "]", "Pr[" + event + " | " + first + "]", "Pr[" + event + " | (" + d.fixing() + ") and (" + first + ")]",
			"Pr[" + event + d.condition() + "]", "Pr[" + d.event() + "]",
		}
	},
}

func twoEvents(d dice) []string {
	condition := d.condition()
	return []string{"Pr[" + d.event() + condition + "]", "Pr[" + d.event() + condition + "]"}
}

// instancesOf returns what a law says of some numbers.
func instancesOf(t *testing.T, law logic.Law, numbers []string) []*logic.Term {
	t.Helper()
	line := following(t, strings.Join(numbers, " + ")+" = 0")
	statement, err := line.Definition.Logic(line.Claim)
	must(t, err)
	return law.Instances(statement.Here(statement.Conclusion))
}

func verdictOn(t *testing.T, formula term.Term, maxN uint64) runner.Result {
	t.Helper()
	c, err := term.Statement{Name: "law", Conclusion: formula}.Claim()
	must(t, err)
	results, _ := runner.Check(t.Context(), runner.Options{Engine: runner.Exhaustive, MaxN: maxN, Workers: 1}, c) // an error is in the result
	return results[0]
}

// slipped turns round the last comparison of a formula.
func slipped(formula term.Term) (wrong term.Term, ok bool) {
	if turned, is := map[string]string{"≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠", "≠": "="}[formula.Op]; is {
		return term.Apply(turned, formula.Args...), true
	}
	for i, arg := range slices.Backward(formula.Args) {
		if wrong, ok := slipped(arg); ok {
			formula.Args = slices.Clone(formula.Args)
			formula.Args[i] = wrong
			return formula, true
		}
	}
	return formula, false
}

// testLaws wants no instance of a law refuted, many of them met by some case, and a slip in some refuted.
func testLaws(t *testing.T, seeds, maxN uint64) {
	t.Helper()
	for _, law := range logic.Laws {
		t.Run(law.Name, func(t *testing.T) {
			t.Parallel()
			seen, tested, caught := map[string]bool{}, 0, false
			for seed := range seeds {
				for _, instance := range instancesOf(t, law, subjects[law.Name](newDice(seed))) {
					formula := inference.Formula(instance)
					if seen[formula.String()] {
						continue
					}
					seen[formula.String()] = true
					switch r := verdictOn(t, formula, maxN); {
					case r.Verdict == lemma.Refuted, r.Verdict == lemma.Errored:
						t.Errorf("%s: %s %s %+v", formula, r.Verdict, r.Error, r.Counterexample)
					case r.Exhaustive.Nonvacuous > 0:
						tested++
					}
					if wrong, ok := slipped(formula); ok && !caught {
						caught = verdictOn(t, wrong, maxN).Verdict == lemma.Refuted
					}
				}
			}
			if t.Logf("%d of %d instances were not vacuous", tested, len(seen)); 5*tested <= len(seen) || !caught {
				t.Errorf("that is too few, or no slip was caught: %v", caught)
			}
		})
	}
}

func TestTheEnginesAgreeWithEachLaw(t *testing.T) { testLaws(t, 10, 3) }

// These are laws with a condition left out.
func TestAWrongLawIsCaught(t *testing.T) {
	for name, wrong := range map[string]string{
		"total probability, under a condition that does more than fix": "Pr[Pr[rho(r(1)) = 1 | r(1) != given(r(1)) and rho(r(1)) > 1] >= Pr[rho(r(1)) = 1]] > 0",
		"total probability, of an event that reads the case's R":       "let v = r(1): Pr[Pr[r(1) != v | r(1) = given(given(r(1)))] >= Pr[r(1) != v]] > 0",
		"longer sums, with negative terms":                             "sum(j in 1..t-1: 1 - rho(r(j))) <= sum(j in 1..t: 1 - rho(r(j)))",
		"linearity, over an empty range":                               "sum(j in 3..t: rho(r(1))) = rho(r(1)) * (t - 2)",
		"Markov, for a quantity that may be negative":                  "Pr[sigma(r(1)) - 1/2 >= 1/2]/2 <= E[sigma(r(1)) - 1/2]",
		"conditioning, with the two events swapped":                    "Pr[G and rho(r(1)) = 1] = Pr[G | rho(r(1)) = 1] * Pr[G]",
		"two events, as if they never met":                             "Pr[G or rho(r(1)) = 1] = Pr[G] + Pr[rho(r(1)) = 1]",
		"the last term, of an empty sum":                               "sum(j in 2..t: j) = sum(j in 2..t-1: j) + t",
		"the order of sums, with a range that is not fixed":            "E[sum(k in 1..rho(r(1)): k)] = sum(k in 1..rho(r(1)): E[k])",
		"whole exponents, below 0":                                     "(t/n)^(t - 2) <= 1",
		"whole powers, below 0":                                        "floor(2^(t - 2)) = 2^(t - 2)",
		"the range of time, before the first query":                    "before(time) >= 1",
		"the union bound, as an equation":                              "Pr[exists j in 1..t: rho(r(j)) = 1] = sum(j in 1..t: Pr[rho(r(j)) = 1])",
	} {
		formula, err := term.Parse(wrong, nil)
		must(t, err)
		if r := verdictOn(t, formula, 3); r.Verdict != lemma.Refuted {
			t.Errorf("%s: %s %s", name, r.Verdict, r.Error)
		}
	}
}

func TestTotalProbabilityNeedsAConditionThatOnlyFixes(t *testing.T) {
	law := logic.Laws[slices.IndexFunc(logic.Laws, func(l logic.Law) bool { return l.Name == "total probability" })]
	for conditioned, applies := range map[string]bool{
		"G | r(1) = given(r(1))":                                          true,
		"G | forall m in 1..t: m = 2 or given(r(m)) = r(m)":               true,
		"G | r(1) != given(r(1))":                                         false,
		"G | r(1) = given(r(t))":                                          false,
		"G | rho(r(1)) <= given(rho(r(1)))":                               false,
		"G | r(1) = given(r(1)) or r(t) = given(r(t))":                    false,
		"G | r(1) = given(r(1)) and G":                                    false,
		"G | G -> r(1) = given(r(1))":                                     false,
		"G | given(G) -> r(1) = given(r(1))":                              false,
		"G | exists m in 1..t: r(m) = given(r(m))":                        false,
		"G | forall m in 1..min(t, rho(r(1))): r(m) = given(r(m))":        false,
		"G | rho(r(1)) * given(rho(r(1))) = given(rho(r(1)) * rho(r(1)))": false,
		"r(1) = given(r(1)) | r(1) = given(r(1))":                         false,
	} {
		event, _, _ := strings.Cut(conditioned, " | ")
		if got := len(instancesOf(t, law, []string{"Pr[" + conditioned + "]", "Pr[" + event + "]"})) > 0; got != applies {
			t.Errorf("Pr[%s]: the law applies: %v", conditioned, got)
		}
	}
}

func TestTheManualListsEachLaw(t *testing.T) {
	manual, err := os.ReadFile("../../../../docs/proofs.md")
	must(t, err)
	for _, law := range logic.Laws {
		if !strings.Contains(strings.ToLower(string(manual)), "\n| "+strings.ToLower(law.Name)+" |") {
			t.Errorf("it lacks %s", law.Name)
		}
	}
}
