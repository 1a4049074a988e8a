package inference_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

// dice write formulas that can be evaluated in every case.
type dice struct{ *rand.Rand }

func newDice(seed uint64) dice { return dice{rand.New(rand.NewPCG(seed, 0))} }

func (d dice) pick(choices ...string) string { return choices[d.IntN(len(choices))] }

// number may read R, and the given variables, each of which is in 1..t.
func (d dice) number(variables ...string) string {
	position := d.pick(append(slices.Repeat(variables, 3), "1", "t")...)
	atom := func() string {
		return strings.ReplaceAll(d.pick("#", "n", "rho(r(#))", "sigma(r(#))", "type(r(#))", "top_box(#)", "image_size"), "#", position)
	}
	x, y := atom(), atom()
	return fmt.Sprintf(d.pick("%s%.0s", "%s%.0s", "(%s + %s)", "(%s - %s)", "%s * %s", "%s/(2 + %s)", "min(%s, %s)", "(%s/2 - 1)%.0s"), x, y)
}

func (d dice) relation() string { return d.pick("<=", "<=", "<", ">=", ">", "=", "!=") }

func (d dice) event(variables ...string) string {
	position := d.pick(append(slices.Repeat(variables, 3), "1", "t")...)
	return d.pick(
		"G", "not G", "f(r(1)) = r("+position+")", "in_box("+position+", 1)",
		d.number(variables...)+" "+d.relation()+" "+d.pick("0", "1", "2"),
		d.number(variables...)+" "+d.relation()+" "+d.number(variables...))
}

// fixing is a condition that only fixes what R shows.
func (d dice) fixing() string {
	return d.pick(
		"r(1) = given(r(1))", "(forall m in 1..t: type(r(m)) = given(type(r(m))))", "(forall m in 1..t: m = 1 or r(m) = given(r(m)))",
		"r(t) = given(r(t)) and rho(r(1)) = given(rho(r(1)))")
}

// condition is "", or one for Pr or E, which may not happen.
func (d dice) condition() string {
	return d.pick("", "", " | "+d.fixing(), " | "+d.event(), " | rho(r(1)) <= given(rho(r(1)))", " | r(1) = given(r(t))")
}

func (d dice) span() string {
	return d.pick("1..t", "1..t", "2..t", "1..t-1", "1..t/2", "1.5..t", "1..(.5*t)", "(1.)..(t*.75)")
}

// linked returns the last claim of a file, with what it cites.
func linked(t testing.TB, file string) *claimfile.Line {
	t.Helper()
	definitions, err := term.ParseFile([]byte(file))
	must(t, err)
	var specs []claimfile.Spec
	for _, d := range definitions {
		specs = append(specs, claimfile.Spec{Name: d.Name, Definition: &d.Definition})
	}
	links, err := claimfile.Catalogue{}.Link(specs, nil)
	must(t, err)
	return links.Run[len(specs)-1]
}

// following returns a line that is to follow from the cited formulas.
func following(t testing.TB, goal string, cited ...string) *claimfile.Line {
	t.Helper()
	return followingWith(t, func() string { return "" }, goal, cited...)
}

// followingWith gives each line its own constants.
func followingWith(t testing.TB, constants func() string, goal string, cited ...string) *claimfile.Line {
	t.Helper()
	var file strings.Builder
	var names []string
	for i, formula := range cited {
		names = append(names, fmt.Sprintf("'line-%d'", i))
		fmt.Fprintf(&file, "[[claim]]\nname = %s\nformula = %q\nconstants = {%s}\n", names[i], formula, constants())
	}
	fmt.Fprintf(&file, "[[claim]]\nname = 'goal'\nformula = %q\nconstants = {%s}\nby = [%s]\n", goal, constants(), strings.Join(names, ", "))
	return linked(t, file.String())
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
