package generators_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

func TestFamilyOfOnesOwn(t *testing.T) {
	shift := func(p *generators.Params) graph.Function { return graph.Table{1, p.Number("to", 0, 5)} }
	for want, k := range map[string]generators.Kind{
		"lower-case": {Name: "My Hash", Build: shift}, "built in": {Name: "cycle", Build: shift}, "no Build": {Name: "own"},
	} {
		if err := generators.Register(k); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if err := generators.Register(generators.Kind{Name: "own", Form: "to=V", Build: shift}); err != nil {
		t.Fatal(err)
	}
	if _, err := generators.Parse("own:to=9"); err == nil || !strings.Contains(err.Error(), "write own:to=V") {
		t.Errorf("got %v", err)
	}
	if got := graph.Tabulate(generators.MustParse("own:to=0")); !slices.Equal(got, graph.Table{1, 0}) {
		t.Errorf("got %v", got)
	}
	defer func() {
		if r := recover(); !strings.Contains(fmt.Sprint(r), "f(1) = 5, which is outside") {
			t.Errorf("a value out of range gives %v", r)
		}
	}()
	generators.MustParse("own:to=5").At(1)
}
