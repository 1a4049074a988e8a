package generators_test

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// A saved case may name a family, so these values must never change.
func TestFamilyValues(t *testing.T) {
	for spec, want := range map[string]graph.Table{
		"cycle:n=4":                      {1, 2, 3, 0},
		"constant:n=3":                   {0, 0, 0},
		"quadratic:n=7,c=1":              {1, 2, 5, 3, 3, 5, 2},
		"cycles:n=8,lengths=2/1":         {1, 0, 3, 2, 4, 5, 6, 7},
		"rho:n=7,tail=1,cycle=2":         {1, 2, 1, 4, 5, 4, 6},
		"scales:n=8,top=2,planted=2":     {1, 0, 3, 2, 5, 6, 7, 6},
		"two-scale:n=8,long=2,short=2":   {1, 0, 0, 1, 2, 3, 7, 6},
		"blocks:n=8,parts=1x1+2+2x2@1":   {1, 2, 1, 4, 1, 6, 1, 7},
		"sha256:bits=2":                  {2, 3, 3, 3},
		"random:n=8,seed=1":              {6, 7, 2, 4, 5, 2, 0, 1},
		"k-to-one:n=0x8, k=2^1, seed=11": {6, 6, 5, 5, 4, 4, 3, 3},
	} {
		if got := graph.Tabulate(generators.MustParse(spec)); !slices.Equal(got, want) {
			t.Errorf("%s = %v, want %v", spec, got, want)
		}
	}
}

func TestHugeFamiliesAgreeWithBigArithmetic(t *testing.T) {
	const n, x = 1<<62 - 57, 1<<61 + 12345
	want := big.NewInt(x)
	want.Mul(want, want).Add(want, big.NewInt(3)).Mod(want, big.NewInt(n))
	if got := generators.MustParse(fmt.Sprintf("quadratic:n=%d,c=3", uint64(n))).At(x); got != want.Uint64() {
		t.Errorf("got %d, want %d", got, want)
	}
	if got := graph.Tabulate(generators.MustParse("k-to-one:n=1000,k=8")).ImageSize(); got != 125 {
		t.Errorf("an 8-to-one map on 1000 vertices has %d values", got)
	}
}

func TestParseNamesTheCause(t *testing.T) {
	for spec, want := range map[string]string{
		"cycel:n=3": "unknown family", "cycle": "n is missing", "cycle:n=0": "outside 1..2^62", "cycle:n=2^63": "outside",
		"cycle:n=2^64": "not a whole number", "cycle:n=3,m=1": `unknown parameter "m"`, "cycle:n=3,n=4": "not a new",
		"cycles:n=5,lengths=3/3": "more than n", "blocks:n=4,parts=2x1+2": "more than n", "scales:n=8,top=3": "too small",
	} {
		if _, err := generators.Parse(spec); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", spec, err, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"cycle:n=2^62", "k-to-one:n=1,k=1", "cycles:n=2^62,lengths=2^62/2^62/2^62/2^62", "rho:n=1,tail=0,cycle=1", "scales:n=2^62,top=61",
		"two-scale:n=2,long=1,short=1", "blocks:n=2^62,parts=2^31x2^30+2^30+2^62x1@0", "blocks:n=9,parts=1x1+1+2x3@1/1x0+1",
	} {
		f.Add(seed, uint64(1))
	}
	f.Fuzz(func(t *testing.T, spec string, v uint64) {
		family, err := generators.Parse(spec)
		if err != nil {
			return
		}
		again := generators.MustParse(family.String())
		for _, x := range []uint64{0, v % family.N(), family.N() - 1} {
			if family.At(x) >= family.N() || family.At(x) != again.At(x) {
				t.Errorf("%s: f(%d) = %d", spec, x, family.At(x))
			}
		}
	})
}

func ExampleParse() {
	f, _ := generators.Parse("rho:n=2^40,tail=3,cycle=5")
	fmt.Println(graph.Walk(f, 1<<39))
	// Output: 8 3
}
