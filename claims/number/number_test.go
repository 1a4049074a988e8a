package number_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/number"
)

var k = number.MustParse

func TestExactResults(t *testing.T) {
	for want, x := range map[string]number.Number{
		"3/10": k("0.1").Add(k("0.2")), "1": k("1/3").Mul(k("3")), "16777216": k("2^24"), "1/1000": k("1e-3"), "1/8": k("2^-3"),
		"4611686014132420609": k("2147483647").Mul(k("2147483647")), "-2": k("-3/2").Floor(), "-1": k("-3/2").Ceil(),
		"3/2": k("9/4").Sqrt(), "-3": k("1/8").Log(), "2": k("8").Pow(k("1/3")), "7": k("7").Sqrt().Pow(k("2")),
		"0": k("6").Log().Sub(k("3").Log()).Sub(k("1")), "6": k("12").Sqrt().Mul(k("3").Sqrt()), "5": k("2").Pow(k("5").Log()),
		"4": k("81").Log().Div(k("3").Log()), "9": k("1000").Log().Floor(), "1/2": k("1/2").Min(k("2").Sqrt()), "11": k("11").Max(k("3").Log()),
	} {
		if _, exact := x.Exact(); !exact || x.String() != want {
			t.Errorf("got %s, want exactly %s", x, want)
		}
	}
}

func TestSmallFractionsAgreeWithBigOnes(t *testing.T) {
	edges := []int64{math.MinInt32, math.MinInt32 + 1, -3, 0, 1, 7, math.MaxInt32, math.MaxInt32 + 1}
	for _, a := range edges {
		for _, b := range edges[4:] {
			for _, c := range edges {
				for _, d := range edges[4:] {
					x, y, p, q := number.Frac(a, b), number.Frac(c, d), big.NewRat(a, b), big.NewRat(c, d)
					got := fmt.Sprint(x.Add(y), x.Sub(y), x.Mul(y))
					want := strings.Join([]string{new(big.Rat).Add(p, q).RatString(), new(big.Rat).Sub(p, q).RatString(), new(big.Rat).Mul(p, q).RatString()}, " ")
					if floor := new(big.Int).Div(p.Num(), p.Denom()); x.Floor().String() != floor.String() {
						t.Fatalf("⌊%v⌋ = %s", p, x.Floor())
					}
					if sign, _ := x.Signs(y); got != want || sign != p.Cmp(q) {
						t.Fatalf("%v and %v: got %s and sign %d, want %s", p, q, got, sign, want)
					}
				}
			}
		}
	}
}

func TestIrrationalsAreEnclosedTightly(t *testing.T) {
	// Each constant is cut off after 30 places, so it lies just below the truth.
	for digits, x := range map[string]number.Number{
		"1.584962500721156181453738943947": k("3").Log(), "1.414213562373095048801688724209": k("2").Sqrt(),
		"3.321928094887362347870319429489": k("10").Log(), "0.577350269189625764509148780501": k("1/3").Sqrt(),
	} {
		above, _ := x.Signs(k(digits))
		if _, below := x.Signs(k(digits).Add(k("1e-30"))); above != 1 || below != -1 {
			t.Errorf("%s is not enclosed: %d, %d", digits, above, below)
		}
	}
	x := k("2").Pow(k("2").Sqrt())
	above, _ := x.Signs(k("2.665144142690225"))
	if _, below := x.Signs(k("2.665144142690226")); above != 1 || below != -1 {
		t.Errorf("2^√2 = %s", x)
	}
	if least, greatest := k("3").Log().Sqrt().Signs(k("3").Log().Sqrt()); least != -1 || greatest != 1 {
		t.Error("a tie that cannot be shown must stay undecided")
	}
}

func TestUndefinedResultsCarryTheirCause(t *testing.T) {
	for want, list := range map[error][]number.Number{
		number.ErrDivision: {k("1").Div(k("0")).Add(k("1")), k("0").Pow(k("-1")), number.Unknown().Min(number.Frac(1, 0))},
		number.ErrDomain:   {k("0").Log(), k("-1").Sqrt(), k("-8").Pow(k("1/3"))},
		number.ErrTooLarge: {k("2").Pow(k("2^40")), k("3").Pow(k("100000")), k("3").Log().Pow(k("2^30"))},
	} {
		for i, x := range list {
			if !errors.Is(x.Err(), want) {
				t.Errorf("case %d: got %v, want %v", i, x.Err(), want)
			}
		}
	}
	if x := k("1").Div(number.Binomial(0, 100, 0.01)); x.Err() != nil || x.String() != "unknown" {
		t.Errorf("dividing by an interval that holds 0 gives %s", x)
	}
}

// tail returns Pr[at least hits of n], exactly.
func tail(hits, n int64, p *big.Rat) *big.Rat {
	sum, q := new(big.Int), new(big.Int).Sub(p.Denom(), p.Num())
	for j := hits; j <= n; j++ {
		term := new(big.Int).Binomial(n, j)
		term.Mul(term, new(big.Int).Exp(p.Num(), big.NewInt(j), nil))
		sum.Add(sum, term.Mul(term, new(big.Int).Exp(q, big.NewInt(n-j), nil)))
	}
	return new(big.Rat).SetFrac(sum, new(big.Int).Exp(p.Denom(), big.NewInt(n), nil))
}

func TestBinomialEndsHaveTheRightTails(t *testing.T) {
	const n = 200
	for _, alpha := range []float64{0.05, 1e-9, 1e-24} {
		for _, hits := range []uint64{30, 100, 199, 200} {
			low, _ := number.Binomial(hits, n, alpha).Value().Ends()
			_, high := number.Binomial(n-hits, n, alpha).Value().Ends()
			for _, p := range []float64{low, 1 - high} {
				if got, _ := tail(int64(hits), n, new(big.Rat).SetFloat64(p)).Float64(); got > alpha/2 || got < alpha/2*0.999 {
					t.Errorf("%d of %d at alpha %g: the tail at %g is %g", hits, n, alpha, p, got)
				}
			}
		}
	}
}

func TestBinomialWithVeryManySamples(t *testing.T) {
	const z = 6.10941 // a normal variable exceeds this with probability 5e-10
	for _, samples := range []uint64{1 << 20, 1<<20 + 4, 1 << 30, 1 << 44, 1 << 62} {
		for _, share := range []uint64{2, 4} {
			p := 1 / float64(share)
			low, high := number.Binomial(samples/share, samples, 1e-9).Value().Ends()
			want := z * math.Sqrt(p*(1-p)/float64(samples))
			for _, radius := range []float64{p - low, high - p} {
				if radius < 0.995*want || radius > 1.005*want {
					t.Errorf("1/%d of %d: [%g, %g], want a radius of %g", share, samples, low, high, want)
				}
			}
		}
	}
	// The two methods meet at 2^20 samples, and the second is never the narrower.
	for _, hits := range []uint64{1, 30, 1000, 1 << 18, 1<<20 - 1000} {
		exact, _ := number.Binomial(hits, 1<<20, 1e-9).Value().Ends()
		bounded, _ := number.Binomial(hits, 1<<20+1, 1e-9).Value().Ends()
		gap := float64(hits)/(1<<20) - exact
		if bounded > exact || bounded < exact*(1-2e-6)-gap*1e-4 {
			t.Errorf("%d hits: the lower ends are %g and %g", hits, exact, bounded)
		}
	}
	// With few hits the law is Poisson: Pr[0] = e^−λ, and Pr[≤ 3] = 1/40 at λ = 8.7673.
	for hits, mean := range map[uint64]float64{0: math.Log(40), 3: 8.7673} {
		_, high := number.Binomial(hits, 1<<30, 0.05).Value().Ends()
		if got := high * (1 << 30); got < mean*0.9999 || got > mean*1.01 {
			t.Errorf("%d hits: the upper end is a mean of %g, want %g", hits, got, mean)
		}
	}
	for _, bad := range []number.Number{number.Binomial(3, 2, 0.1), number.Binomial(1, 2, 0), number.Binomial(1, 2, 1)} {
		if bad.Err() == nil {
			t.Errorf("got %s", bad)
		}
	}
}

func TestQuantileCoversTheTruth(t *testing.T) {
	const runs, alpha = 300, 0.1
	coins, misses := rand.New(rand.NewPCG(1, 2)), 0
	for range runs {
		costs := make([]uint64, 400)
		for i := range costs {
			costs[i] = 1 + coins.Uint64N(1000)
		}
		slices.Sort(costs)
		low, high := number.Quantile(costs, k("9/10"), alpha).Value().Ends()
		if high-low > 100 {
			t.Fatalf("[%g, %g] is too wide", low, high)
		}
		if low > 900 || high < 900 {
			misses++
		}
	}
	if misses == 0 || misses > runs*alpha*1.3 {
		t.Errorf("%d of %d intervals miss", misses, runs)
	}
	if x := number.Quantile([]uint64{1, 2, 3}, k("9/10"), alpha); x.String() != "unknown" {
		t.Errorf("three samples give %s", x)
	}
}

func TestMeanHasBernsteinsRadius(t *testing.T) {
	var m number.Mean
	for i := range uint64(1000) {
		m.Add(10 + i%2*20)
	}
	exponent := math.Log(2 / 0.01)
	want := math.Sqrt(2*100*1000/999.0*exponent/1000) + 30*exponent/3000
	v := m.Interval(0.01).Value()
	if low, high := v.Ends(); math.Abs(20-want-low) > 1e-9 || math.Abs(20+want-high) > 1e-9 || !v.Approximate || v.Samples != 1000 {
		t.Errorf("got %+v, [%g, %g]; want a radius of %g", v, low, high, want)
	}
}

func TestBetween(t *testing.T) {
	if got := fmt.Sprint(number.Between(k("2"), k("5")), number.Between(k("2"), k("2")), number.Between(k("5"), k("2"))); got != "[2, 5] 2 unknown" {
		t.Error(got)
	}
}

func ExampleNumber() {
	n := number.Int(12)
	fmt.Println(n.Log(), n.Mul(number.Int(2)).Log().Sub(n.Log()), number.Binomial(5, 1000, 1e-9))
	// Output: ≈3.585 1 [3.623e-05, 0.03398]
}

func TestAMeanWithOneBoundIsShownByThatBound(t *testing.T) {
	for want, ends := range map[string][2]float64{"at least 3.894": {3.8941, 1.159e298}, "at most -2": {-1e300, -2}, "[3, 1e+20]": {3, 1e20}} {
		if got := (number.Value{Low: &ends[0], High: &ends[1]}).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
