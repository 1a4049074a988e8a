package logic

import (
	"math/big"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// The naive twin of a linear form gives each unknown a value, and works out all else from that.
// Whatever the form asserts must then be true, and each comparison must come out as it does
// without multiplying out.

type values map[string]*big.Rat

func truth(holds bool) *big.Rat {
	if holds {
		return big.NewRat(1, 1)
	}
	return new(big.Rat)
}

func inverse(x *big.Rat) *big.Rat {
	if x.Sign() == 0 {
		return x
	}
	return new(big.Rat).Inv(x)
}

// operate has conditions as 0 and 1.
func operate(op string, args []*big.Rat) *big.Rat {
	x, y, z := args[0], args[len(args)-1], new(big.Rat)
	isFalse := func(c *big.Rat) bool { return c.Sign() == 0 }
	switch op {
	case "+":
		for _, arg := range args {
			z.Add(z, arg)
		}
		return z
	case "-":
		if len(args) == 1 {
			return z.Neg(x)
		}
		return z.Sub(x, y)
	case "*":
		return z.Mul(x, y)
	case "/":
		return z.Mul(x, inverse(y))
	case "to_real", "indicator":
		return x
	case "min":
		return slices.MinFunc(args, (*big.Rat).Cmp)
	case "max":
		return slices.MaxFunc(args, (*big.Rat).Cmp)
	case "not":
		return truth(isFalse(x))
	case "and":
		return truth(!slices.ContainsFunc(args, isFalse))
	case "or":
		return truth(len(slices.DeleteFunc(slices.Clone(args), isFalse)) > 0)
	case "=>":
		return truth(isFalse(x) || !isFalse(y))
	}
	signs := map[string][]int{"<": {-1}, "<=": {-1, 0}, "=": {0}, ">=": {0, 1}, ">": {1}, "distinct": {-1, 1}}[op]
	if signs == nil {
		panic("no such operator: " + op)
	}
	return truth(slices.Contains(signs, x.Cmp(y)))
}

func (v values) ofTerm(t *Term) *big.Rat {
	switch t.Op {
	case Numeral:
		return t.Value
	case Notion:
		return v[t.Name]
	case Pow:
		return operate("*", []*big.Rat{v.ofTerm(t.Args[0]), v.ofTerm(t.Args[0])})
	}
	var args []*big.Rat
	for _, arg := range t.Args {
		args = append(args, v.ofTerm(arg))
	}
	if spelled := spellings[t.Op]; spelled != "" {
		return operate(spelled, args)
	}
	return operate(string(t.Op), args)
}

var token = regexp.MustCompile(`[()]|[^\s()]+`)

func (v values) ofText(text string) *big.Rat {
	tokens := token.FindAllString(text, -1)
	return v.next(&tokens)
}

func (v values) next(tokens *[]string) *big.Rat {
	take := func() (first string) {
		first, *tokens = (*tokens)[0], (*tokens)[1:]
		return first
	}
	first := take()
	if x, isNumeral := new(big.Rat).SetString(first); isNumeral {
		return x
	} else if first != "(" {
		return v[first]
	}
	op := take()
	if op == "let" { // (let ((d X)) BODY)
		*tokens = (*tokens)[3:]
		v["d"] = v.next(tokens)
		*tokens, op = (*tokens)[2:], "and"
	}
	var args []*big.Rat
	for (*tokens)[0] != ")" {
		args = append(args, v.next(tokens))
	}
	if take(); op == "signs" {
		_, body, _ := strings.Cut(lawOfSigns, " Bool ")
		return values{"p": args[0], "q": args[1], "pq": args[2]}.ofText(body)
	}
	return operate(op, args)
}

// fillIn gives each symbol of a linear form the value of what it stands for.
func (v values) fillIn(l *linearForm, terms []*Term) {
	of := func(p polynomial) *big.Rat {
		sum := new(big.Rat)
		for m, coefficient := range p {
			product := new(big.Rat).Set(coefficient)
			for _, x := range m {
				product.Mul(product, v[l.factor(x).symbol])
			}
			sum.Add(sum, product)
		}
		return sum
	}
	for _, t := range terms {
		if x, isFactor := l.ofTerm[t.id]; isFactor {
			v[l.factor(x).symbol] = v.ofTerm(t)
		}
	}
	for i, f := range l.factors { // each comes after those that it is made of
		x := firstFactor + rune(i)
		if f.inverse != 0 && f.inverse < x {
			v[f.symbol] = inverse(v[l.factor(f.inverse).symbol])
		}
		for _, sum := range l.ofSum {
			if sum.name == x {
				v[f.symbol] = of(sum.value)
			}
		}
	}
	for m, symbol := range l.symbols {
		v[symbol] = of(single(m))
	}
}

func generatedNumber(dice *rand.Rand, depth int) *Term {
	if depth == 0 {
		return []*Term{
			NewNotion("i", Whole, nil, nil), NewNotion("j", Whole, nil, nil), NewNotion("x", Real, nil, nil), Int(2), Number(big.NewRat(-1, 3)),
		}[dice.IntN(5)]
	}
	x := generatedNumber(dice, depth-1)
	switch op := []Op{Add, Sub, Sub, Mul, Mul, Div, Div, Pow, Min, Max, Indicator}[dice.IntN(11)]; op {
	case Pow:
		return Apply(Pow, x, Int(2))
	case Indicator:
		return Apply(Indicator, below(x, Int(1)))
	default:
		return Apply(op, x, generatedNumber(dice, dice.IntN(depth)))
	}
}

func TestALinearFormSaysOnlyWhatIsTrueOfTheProducts(t *testing.T) {
	asserted := 0
	for seed := range uint64(150) {
		dice := rand.New(rand.NewPCG(seed, 0))
		w := &writer{method: Linear, symbols: map[string]string{}}
		w.linear = newLinearForm(w)
		var terms pool
		var comparisons []*Term
		for _, relation := range []Op{LessEq, Equal, Greater} {
			comparisons = append(comparisons, Apply(relation, generatedNumber(dice, 2), generatedNumber(dice, 1+dice.IntN(2))))
			terms.add(comparisons[len(comparisons)-1])
		}
		written := w.terms(comparisons)
		laws := slices.Concat(w.linear.definitions, w.linear.aboutProducts(Breadths[int(seed)%len(Breadths)]))
		for range 3 {
			v := values{"i": big.NewRat(dice.Int64N(5)-2, 1), "j": big.NewRat(dice.Int64N(3), 1), "x": big.NewRat(dice.Int64N(7)-3, 2)}
			v.fillIn(w.linear, terms.list)
			for k, c := range comparisons {
				if v.ofText(written[k]).Cmp(v.ofTerm(c)) != 0 {
					t.Fatalf("seed %d: %s is another comparison at %v", seed, written[k], v)
				}
			}
			for _, law := range laws[:min(len(laws), 400)] {
				if asserted++; v.ofText(law).Sign() == 0 {
					t.Fatalf("seed %d: %s is false at %v", seed, law, v)
				}
			}
		}
	}
	if asserted < 10_000 {
		t.Errorf("only %d assertions were tried", asserted)
	}
}
