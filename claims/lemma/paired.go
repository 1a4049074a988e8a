package lemma

import "github.com/lemmacheck/lemmacheck/core/graph"

// PairedRuns are single runs that should have agreed. The first is a run on f.
type PairedRuns []PairedRun

// PairedRun is a transcript, with its embedding if it has one.
type PairedRun struct {
	Name string `json:"name"`
	// Edges has the placeholder of each query, and that of its answer.
	Edges [][2]graph.Node `json:"edges"`
	// Vertices has the vertex of each placeholder.
	Vertices []graph.Vertex `json:"vertices,omitempty"`
}

// Beside gives a failure the runs to show side by side.
func (o Outcome) Beside(runs ...PairedRun) Outcome {
	o.runs = new(PairedRuns(runs))
	return o
}
