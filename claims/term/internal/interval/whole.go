package interval

// Mod bounds x − y·⌊x/y⌋, which lies between 0 and y.
func (x Interval) Mod(y Interval) Interval {
	quotient := x.Div(y).Floor()
	if !quotient.Defined() {
		return Interval{}
	}
	return y.Hull(Ints(0, 0)).Narrow(x.Sub(y.Mul(quotient)))
}

// maxFactors keeps a binomial coefficient about as quick as a power.
const maxFactors = 16

// Binom bounds x(x − 1)⋯(x − k + 1)/k!. It may be undefined unless k is one whole number.
func (x Interval) Binom(k Interval) Interval {
	factors, last, whole := k.Whole()
	switch {
	case !x.Defined() || !whole || factors != last || factors > maxFactors:
		return Interval{}
	case factors < 0:
		return Ints(0, 0)
	}
	product := Ints(1, 1)
	for i := range factors {
		product = product.Mul(x.Sub(Ints(i, i))).Div(Ints(i+1, i+1))
	}
	return product
}
