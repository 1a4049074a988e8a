// Package algorithm names the ways of finding a collision that users can compare. All are
// made of the walkers of Algorithm 1.
package algorithm

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// The names, but for those that [Walkers] gives.
const (
	AllScales = "all-scales"
	// Independent is the original all-scales of Remark 1.
	Independent = "independent"
	// Birthday queries distinct uniform vertices, as W_0 does.
	Birthday = "birthday"
	// Rho walks until a cycle closes and then begins again, as the top walker does.
	Rho = "rho"
)

const walkerPrefix = "walker:"

// Walkers returns the name for some walkers that run alone, with one memory.
func Walkers(scales ...int) string {
	var words []string
	for _, scale := range scales {
		words = append(words, strconv.Itoa(scale))
	}
	return walkerPrefix + strings.Join(words, "+")
}

// Algorithm is a way of finding a collision. The zero value is all-scales.
type Algorithm struct {
	independent bool
	scales      []int // of walkers that run alone
}

// Lone returns one walker that runs alone.
func Lone(scale int) Algorithm { return Algorithm{scales: []int{scale}} }

// Parse reads a name, for a function whose top scale is given. The empty name is all-scales.
func Parse(name string, top int) (Algorithm, error) {
	switch name {
	case "", AllScales:
		return Algorithm{}, nil
	case Independent:
		return Algorithm{independent: true}, nil
	case Birthday:
		return Algorithm{scales: []int{0}}, nil
	case Rho:
		return Algorithm{scales: []int{top}}, nil
	}
	list, isWalker := strings.CutPrefix(name, walkerPrefix)
	if !isWalker {
		return Algorithm{}, fmt.Errorf("unknown algorithm %.40q; there are %s, %s, %sI, %s and %s", name, AllScales, Independent, walkerPrefix, Birthday, Rho)
	}
	var a Algorithm
	named := map[int]bool{}
	for word := range strings.SplitSeq(list, "+") {
		scale, err := strconv.Atoi(word)
		switch {
		case err != nil || scale < 0 || scale > top:
			return a, fmt.Errorf("algorithm %.40q: on this function a walker's scale is a number from 0 to %d", name, top)
		case named[scale]:
			return a, fmt.Errorf("algorithm %.40q names W_%d twice", name, scale)
		}
		a.scales, named[scale] = append(a.scales, scale), true
	}
	slices.Sort(a.scales) // walkers move in the order of their scales
	return a, nil
}

// Check refuses a name that is unknown on every function. Only a function tells what scales there are.
func Check(name string) error {
	if strings.HasPrefix(name, walkerPrefix) {
		return nil
	}
	_, err := Parse(name, 0)
	return err
}

// IsAllScales reports whether this is Algorithm 1.
func (a Algorithm) IsAllScales() bool { return !a.independent && a.scales == nil }

// ReadsOneOrdering reports whether one ordering of the vertices decides a whole run.
func (a Algorithm) ReadsOneOrdering() bool { return a.scales != nil }

// IsIndependent reports whether this is the algorithm of Remark 1.
func (a Algorithm) IsIndependent() bool { return a.independent }

// Scales returns those of the walkers that run alone, if any do.
func (a Algorithm) Scales() []int { return a.scales }
