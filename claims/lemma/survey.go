package lemma

import (
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// MaxSurveyN is the largest n of a family that [Trial.Survey] will tabulate.
const MaxSurveyN = 1 << 24

// Survey holds simple facts about a function.
type Survey struct {
	ImageSize, Components, MaxRho uint64
	// Types is the number of vertices of each type.
	Types []uint64
}

// Survey returns simple facts about f. If n is too large it returns nil, and the
// case is undecided.
func (tr *Trial) Survey() *Survey {
	tr.need(tr.world == nil, wholeFunction)
	if f, known := generators.StructureOf(tr.F); known && tr.quantities.survey == nil {
		tr.quantities.survey = surveyStructure(f)
	}
	if tr.quantities.survey != nil {
		return tr.quantities.survey
	}
	if !tr.canSurvey() {
		tr.Undecided("a family of no known structure is surveyed for n ≤ %d", MaxSurveyN)
		return nil
	}
	tr.Spend(surveyWork * tr.N())
	tr.quantities.survey = survey(graph.Tabulate(tr.F))
	return tr.quantities.survey
}

// surveyWork is the work of a survey, for each vertex.
const surveyWork = 2

func (tr *Trial) canSurvey() bool {
	_, isTable := tr.F.(graph.Table)
	return isTable || tr.N() <= MaxSurveyN
}

func survey(f graph.Table) *Survey {
	rhos, components := f.Survey()
	s := &Survey{ImageSize: f.ImageSize(), Components: components, Types: make([]uint64, graph.FloorLog(f.N())+1)}
	for _, rho := range rhos {
		s.MaxRho = max(s.MaxRho, rho)
		s.Types[graph.FloorLog(rho)]++
	}
	return s
}

func surveyStructure(f *generators.Structure) *Survey {
	s := &Survey{ImageSize: f.N(), Types: f.Types()}
	for _, c := range f.Components() {
		s.ImageSize -= c.Count * c.Leaves
		s.Components += c.Count
	}
	for _, c := range f.Classes() {
		s.MaxRho = max(s.MaxRho, c.Cycle+c.LastSigma)
	}
	return s
}
