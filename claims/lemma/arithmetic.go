package lemma

import "github.com/lemmacheck/lemmacheck/internal/bisect"

// Over says which of n and t a claim reads, if it reads nothing else of a case.
type Over string

// The empty Over is for a claim that reads f.
const (
	OverNothing Over = "nothing"
	OverN       Over = "n"
	OverT       Over = "t"
	OverBoth    Over = "n and t"
)

// ReadsN reports whether n matters to the claim, beyond bounding t.
func (o Over) ReadsN() bool { return o != OverNothing && o != OverT }

// Encloser says what the cases of a box with t ≤ n can be, hypotheses included. It
// returns an enclosure for each part, or one if the claim has none. It must not read
// the case of the trial, and need not be safe for concurrent use.
//
// Deprecated: Only the engines need it.
type Encloser func(tr *Trial, box Box) []Enclosure

// Box is the cases with n and t in two spans.
//
// Deprecated: Only the engines need it.
type Box struct{ N, T Span }

// Span is the whole numbers from Low to High.
//
// Deprecated: Only the engines need it.
type Span struct{ Low, High uint64 }

// Enclosure lists the outcomes that a box may have. It may list too many.
//
// Deprecated: Only the engines need it.
type Enclosure struct {
	// MayFail also stands for a case that may be undecided or an error.
	MayHold, MayBeVacuous, MayFail bool
	// Tightness estimates [Outcome.Tightness].
	Tightness float64
}

// IsArithmetic reports whether the engines decide c box by box.
func (c Claim) IsArithmetic() bool { return c.Search.Arithmetic != nil && c.Over != "" && c.Vouched() }

// Halves splits a span of two or more numbers. While it holds several powers of two
// it splits after one, where ⌈log x⌉ jumps.
func (s Span) Halves() (lower, upper Span) {
	middle := bisect.Middle(s.Low, s.High)
	return Span{s.Low, middle}, Span{middle + 1, s.High}
}
