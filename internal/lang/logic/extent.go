package logic

// Limits of a polynomial that the solver is given. Its time and memory grow with both, and its
// limit of work does not notice.
const (
	MaxDegree = 12
	MaxTerms  = 4096
)

// TooIntricate reports whether some part of t is past one of those once it is multiplied out.
func (t *Term) TooIntricate() bool { return t.tooIntricate }

// extent bounds the degree of a polynomial, and its terms before like ones are gathered.
// Neither goes far past its limit, so neither overflows.
type extent struct{ degree, terms int }

var ofUnknown = extent{degree: 1, terms: 1}

func (e extent) plus(other extent) extent {
	return extent{max(e.degree, other.degree), min(e.terms+other.terms, MaxTerms+1)}
}

func (e extent) times(other extent) extent {
	return extent{min(e.degree+other.degree, MaxDegree+1), min(e.terms*other.terms, MaxTerms+1)}
}

func (t *Term) ownExtent() extent {
	switch {
	case t.Op == Numeral:
		return extent{terms: 1}
	case t.Op == Add, t.Op == Sub, t.Op == Min, t.Op == Max:
		return t.Args[0].extent.plus(t.Args[1].extent)
	case t.Op == Mul, t.Op == Div && !t.isQuotient():
		return t.Args[0].extent.times(t.Args[1].extent)
	case t.isProduct():
		base := t.Args[0].extent
		base.degree = max(base.degree, 1) // the digits of a numeral grow as a degree does
		power := base
		for range t.exponent() - 1 {
			power = power.times(base)
		}
		return power
	}
	return ofUnknown
}
