package number

// Intervals alone can never show that √n·√n = n or log 2n = 1 + log n. So a
// square root or logarithm of a rational also keeps its exact value, as a sum of
// terms c·√r·log p·log q⋯. Such sums stay exact under + and ·, and when all
// irrational terms cancel the number is rational again, and a tie is a tie.
// Only that cancellation is ever trusted, so incomplete factoring can leave a
// tie undecided but cannot make one up.

import (
	"math/big"
	"slices"
	"strings"
)

// form maps the irrational part of each term, spelled out, to the term. A nil
// form is an unknown one.
type form map[string]term

type term struct {
	coefficient *big.Rat
	radicand    *big.Int
	logs        []string // in decimal or naturalLog, sorted
}

const (
	maxTerms    = 32
	maxLogs     = 8
	maxFactored = 512 // bits
	rationalKey = "1;"
	// naturalLog stands among the logarithms of a term for the factor ln 2.
	naturalLog = "ln 2"
)

func (f form) put(t term) {
	key := t.radicand.String() + ";" + strings.Join(t.logs, ",")
	if old, ok := f[key]; ok {
		t.coefficient = new(big.Rat).Add(old.coefficient, t.coefficient)
	}
	f[key] = t
	if t.coefficient.Sign() == 0 {
		delete(f, key)
	}
}

func (w *wide) asForm() form {
	if w.low != w.high {
		return w.form
	}
	f := form{}
	f.put(term{w.low, big.NewInt(1), nil})
	return f
}

// withForm names x, the result of op on a and b, if both have exact values.
func (x Number) withForm(a, b *wide, op func(f, g form) form) Number {
	if x.wide == nil || x.wide.low == x.wide.high {
		return x
	}
	if f, g := a.asForm(), b.asForm(); f != nil && g != nil {
		return x.named(op(f, g))
	}
	return x
}

// named attaches the exact value f to x, which nobody else holds yet.
func (x Number) named(f form) Number {
	switch constant, rational := f[rationalKey]; {
	case f == nil || len(f) > maxTerms || x.wide == nil || x.wide.low == x.wide.high:
	case len(f) == 0:
		return Number{}
	case len(f) == 1 && rational:
		return Rat(constant.coefficient)
	default:
		x.wide.form = f
	}
	return x
}

func (f form) add(g form) form {
	sum := form{}
	for _, part := range []form{f, g} {
		for _, t := range part {
			sum.put(t)
		}
	}
	return sum
}

func (f form) mul(g form) form {
	product := form{}
	for _, s := range f {
		for _, t := range g {
			common := new(big.Int).GCD(nil, nil, s.radicand, t.radicand)
			radicand := new(big.Int).Mul(new(big.Int).Div(s.radicand, common), new(big.Int).Div(t.radicand, common))
			c := new(big.Rat).Mul(s.coefficient, t.coefficient)
			logs := slices.Sorted(slices.Values(slices.Concat(s.logs, t.logs)))
			if len(logs) > maxLogs || c.Num().BitLen()+c.Denom().BitLen() > MaxBits {
				return nil
			}
			product.put(term{c.Mul(c, new(big.Rat).SetInt(common)), radicand, logs})
		}
	}
	return product
}

// div is exact when g is a single root, or when f is a multiple of g.
func (f form) div(g form) form {
	for key, t := range g {
		if len(g) == 1 && len(t.logs) == 0 {
			c := new(big.Rat).Mul(t.coefficient, new(big.Rat).SetInt(t.radicand))
			return f.mul(form{key: {c.Inv(c), t.radicand, nil}})
		}
		if s, ok := f[key]; ok {
			ratio := new(big.Rat).Quo(s.coefficient, t.coefficient)
			minus := form{rationalKey: {new(big.Rat).Neg(ratio), big.NewInt(1), nil}}
			if product := g.mul(minus); product != nil && len(f.add(product)) == 0 {
				return form{rationalKey: {ratio, big.NewInt(1), nil}}
			}
		}
	}
	return nil
}

// exp returns 2^f if f is a sum of whole or half multiples of 1 and of logarithms.
func (f form) exp() (Number, bool) {
	power := Int(1)
	for _, t := range f {
		if t.radicand.BitLen() > 1 || len(t.logs) > 1 || t.coefficient.Denom().Cmp(big.NewInt(2)) > 0 {
			return power, false
		}
		if slices.Contains(t.logs, naturalLog) {
			return power, false
		}
		base := Int(2)
		if len(t.logs) == 1 {
			base = MustParse(t.logs[0])
		}
		power = power.Mul(base.Pow(Rat(t.coefficient)))
	}
	return power, f != nil
}

// factor visits the small prime factors of x, and then the rest as one factor.
func factor(x *big.Int, visit func(p *big.Int, power int64)) {
	rest, quotient, remainder := new(big.Int).Set(x), new(big.Int), new(big.Int)
	for d := int64(2); d < 256 && rest.BitLen() > 1; d++ {
		p, power := big.NewInt(d), int64(0)
		for quotient.QuoRem(rest, p, remainder); remainder.Sign() == 0; quotient.QuoRem(rest, p, remainder) {
			rest.Set(quotient)
			power++
		}
		if power > 0 {
			visit(p, power)
		}
	}
	if rest.BitLen() > 1 {
		power := int64(1)
		for root := new(big.Int).Sqrt(rest); quotient.Mul(root, root).Cmp(rest) == 0; root.Sqrt(rest) {
			rest.Set(root)
			power *= 2
		}
		visit(rest, power)
	}
}

func sqrtForm(x *big.Rat) form {
	square := new(big.Int).Mul(x.Num(), x.Denom())
	if square.BitLen() > maxFactored || square.Sign() == 0 {
		return nil
	}
	outside, radicand := big.NewInt(1), big.NewInt(1)
	factor(square, func(p *big.Int, power int64) {
		outside.Mul(outside, new(big.Int).Exp(p, big.NewInt(power/2), nil))
		if power%2 == 1 {
			radicand.Mul(radicand, p)
		}
	})
	f := form{}
	f.put(term{new(big.Rat).SetFrac(outside, x.Denom()), radicand, nil})
	return f
}

func logForm(x *big.Rat) form {
	if x.Num().BitLen()+x.Denom().BitLen() > maxFactored {
		return nil
	}
	f := form{}
	for i, part := range []*big.Int{x.Num(), x.Denom()} {
		factor(part, func(p *big.Int, power int64) {
			t := term{big.NewRat(power*int64(1-2*i), 1), big.NewInt(1), []string{p.String()}}
			if p.Cmp(big.NewInt(2)) == 0 {
				t.logs = nil
			}
			f.put(t)
		})
	}
	return f
}

func ln2Form() form {
	f := form{}
	f.put(term{big.NewRat(1, 1), big.NewInt(1), []string{naturalLog}})
	return f
}
