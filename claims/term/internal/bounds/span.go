package bounds

import "github.com/lemmacheck/lemmacheck/internal/bisect"

// Span is the whole numbers from First to Last.
type Span struct{ First, Last int64 }

func (sp Span) empty() bool { return sp.First > sp.Last }

func (sp Span) meets(other Span) bool { return max(sp.First, other.First) <= min(sp.Last, other.Last) }

func (sp Span) long() bool { return !sp.empty() && uint64(sp.Last-sp.First) >= maxListedTerms }

// Split shows visit ever smaller pieces of sp in increasing order, for as long as it asks
// for a piece to be halved.
func (sp Span) Split(visit func(Span) (halve, stop bool)) {
	earlier := func(a, b Span) bool { return a.First < b.First }
	bisect.Split([]Span{sp}, earlier, func(piece Span) ([]Span, bool) {
		halve, stop := visit(piece)
		if !halve {
			return nil, stop
		}
		middle := bisect.Middle(piece.First, piece.Last)
		return []Span{{piece.First, middle}, {middle + 1, piece.Last}}, false
	})
}
