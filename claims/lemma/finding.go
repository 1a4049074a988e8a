package lemma

import (
	"fmt"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Finding is what a conclusion found in one case.
type Finding struct {
	// Part names the part of the claim, if it has several.
	Part     string   `json:"part,omitempty"`
	Left     *Side    `json:"left,omitempty"`
	Relation Relation `json:"relation,omitempty"`
	Right    *Side    `json:"right,omitempty"`
	Why      string   `json:"why,omitempty"`
	// Edge is the source of the offending edge, if there is one.
	Edge  *graph.Vertex `json:"edge,omitempty"`
	Laws  *Laws         `json:"laws,omitempty"`
	Runs  *PairedRuns   `json:"runs,omitempty"`
	Bound *Bindings     `json:"bound,omitempty"`
}

// Bindings are the values of bound variables, the outermost first.
type Bindings []Binding

// Binding is a variable with its value, which is a number or else a vertex.
type Binding struct {
	Name string `json:"name"`
	number.Value
	Vertex *graph.Vertex `json:"vertex,omitempty"`
}

// Words lists the values, such as "l = 3, v = vertex 0", with vertices counted from base.
func (b Bindings) Words(base uint64) string {
	words := make([]string, len(b))
	for i, binding := range b {
		words[i] = binding.Name + " = " + binding.String()
		if binding.Vertex != nil {
			words[i] = fmt.Sprintf("%s = vertex %d", binding.Name, *binding.Vertex+base)
		}
	}
	return strings.Join(words, ", ")
}

// Side is one side of a comparison.
type Side struct {
	Name string `json:"name"`
	number.Value
}

// Compares reports whether f has two sides.
func (f Finding) Compares() bool { return f.Left != nil && f.Right != nil }

func (f Finding) String() string {
	if !f.Compares() {
		return f.Why
	}
	return fmt.Sprintf("%s (%s) %s %s (%s)", f.Left.Name, f.Left.Value, f.Relation, f.Right.Name, f.Right.Value)
}
