package runner

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/climb"
	"github.com/lemmacheck/lemmacheck/internal/tuning"
)

// tester scores a generated case by how close it comes to refuting the claim. It first looks
// roughly at a case, and then closely at those that may fail and at the best of a rung.
type tester struct {
	*unit
	// counts is set if the cases count towards the result.
	counts bool
	// caseWork bounds a rough look, so that one case cannot use up a rung. reserve is for close
	// looks.
	caseWork, reserve, reserveSpent uint64
	// looks is the most that a case gets.
	looks int
	// sampled is set once a rough look has had to sample.
	sampled bool
	// kind is that of the case last scored.
	kind int
	// tightest is the tightest case that held by samples.
	tightest climb.Point[lemma.Case]
}

// newTester returns one whose cases count.
func (u *unit) newTester(reserve uint64) *tester {
	return &tester{unit: u, counts: true, looks: lemma.MaxLooks, caseWork: tuning.RoughCaseWork, reserve: reserve}
}

const unlimited = 1 << 62

var errTooCostly = errors.New("a generated case took more than its share of the work")

// limited is a context that also ends when its unit's case has taken too much work.
type limited struct {
	context.Context
	unit *unit
}

func (l limited) Err() error {
	if u := l.unit; u.caseStop > 0 && u.judge.Work() > u.caseStop {
		return errTooCostly
	}
	return l.Context.Err()
}

// within runs body, and reports whether it ended within the work.
func (u *unit) within(work uint64, body func()) (ended bool) {
	u.caseStop = u.judge.Work() + work
	defer func() {
		u.caseStop = 0
		if r := recover(); r != nil {
			if err, _ := r.(error); !errors.Is(err, errTooCostly) {
				panic(r)
			}
		}
	}()
	body()
	return true
}

func (u *unit) attempt(c lemma.Case, decide func() lemma.Outcome) lemma.Outcome {
	c.Alpha = u.alpha
	// What is known of f can be kept, unless the seed decides what is exact. It may stem
	// from another seed, though, so a failure must also show as it will be replayed.
	if u.sameFunction && c.F.N() > exhaustive.MaxCostN {
		u.judge.Reload(c)
		if out := decide(); out.Status != lemma.Fails || !u.judge.Basis().Estimated {
			return out
		}
	}
	u.judge.Load(c)
	return decide()
}

// look is an outcome with what it rests on.
type look struct {
	lemma.Outcome
	lemma.Basis
}

// lookAt judges c within the work, with up to so many looks or else roughly.
func (t *tester) lookAt(c lemma.Case, looks int, work uint64) (l look, ended bool) {
	decide := t.judge.Decide
	if t.judge.Looks = looks; looks == 0 {
		decide = t.judge.Glance
	}
	ended = t.within(work, func() { l.Outcome = t.attempt(c, decide) })
	if l.Basis = t.judge.Basis(); l.Estimated {
		l.Parts = slices.Clone(l.Parts) // a further look may be cut off
	}
	return l, ended
}

// Work leaves out what the reserve has paid for, so that a close look does not end a rung.
func (t *tester) Work() uint64 { return t.judge.Work() - t.reserveSpent }

// halfOfReserve is what one close look may take of it.
func (t *tester) halfOfReserve() uint64 { return (t.reserve - t.reserveSpent) / 2 }

func (t *tester) Score(c lemma.Case) float64 {
	building := tuning.BuildWork * uint64(len(c.Queries))
	if _, isTable := c.F.(graph.Table); isTable || len(c.Stream) > 0 {
		building += min(c.F.N(), generators.MaxWritten)
	}
	t.judge.Trial().Spend(tuning.CaseWork + building)
	l, ended := t.lookAt(c, 0, t.caseWork+tuning.BudgetAllowance*cmp.Or(uint64(len(c.Queries)), min(c.T, tuning.MaxHintedT)))
	t.sampled, t.kind = t.sampled || l.Estimated, l.kind(c)
	switch {
	case !ended:
		t.miss(c, errTooCostly.Error(), l.Parts)
		return climb.None
	case l.Estimated && l.score() > 1:
		return t.lookClosely(c, unlimited)
	case l.Status == lemma.Undecided && l.Estimated && t.sameFunction && t.counts:
		return t.lookFurther(c, unlimited) // on a given function a miss would cost the verdict
	case l.Status == lemma.Undecided && (l.Estimated || l.OutOfReach):
		t.miss(c, l.Why, l.Parts)
	default:
		t.keep(c, l)
	}
	return l.score()
}

func (t *tester) Rescore(best climb.Point[lemma.Case]) float64 {
	if !t.sampled {
		return best.Score
	}
	if score := t.lookClosely(best.Case, t.halfOfReserve()); score > climb.None {
		return score
	}
	return best.Score
}

// lookClosely is lookFurther at the cost of the reserve.
func (t *tester) lookClosely(c lemma.Case, work uint64) (score float64) {
	t.fromReserve(func() { score = t.lookFurther(c, work) })
	return score
}

func (t *tester) fromReserve(body func()) {
	before := t.judge.Work()
	body()
	t.reserveSpent = min(t.reserve, t.reserveSpent+t.judge.Work()-before)
}

// lookFurther judges c as a replay would. While that leaves it open, it goes on sampling.
func (t *tester) lookFurther(c lemma.Case, work uint64) float64 {
	l, ended := t.lookAt(c, 1, work)
	if !ended {
		return climb.None
	}
	if l.Status == lemma.Undecided && l.Estimated {
		if work = t.halfOfReserve(); l.score() > 1 {
			work = unlimited
		}
		if longer, ended := t.lookAt(c, t.looks, work); ended {
			l = longer
		}
	}
	if l.Status == lemma.Undecided && l.OutOfReach {
		t.miss(c, l.Why, l.Parts)
		return climb.None
	}
	t.keep(c, l)
	if l.Status == lemma.Holds && l.Estimated && (t.tightest.Case.F == nil || l.score() > t.tightest.Score) {
		t.tightest = climb.Point[lemma.Case]{Case: c, Score: l.score()}
	}
	return l.score()
}

// keep counts the case that is loaded. The margin of a sampled one is too rough to report.
func (t *tester) keep(c lemma.Case, l look) {
	if !t.counts {
		return
	}
	t.tally.countKind(c)
	t.count(&l.Outcome, l.Basis, !l.Estimated)
}

// miss counts a case that says nothing, because it is out of reach or got only a rough look.
func (t *tester) miss(c lemma.Case, why string, parts []lemma.Outcome) {
	if !t.counts {
		return
	}
	t.tally.countKind(c)
	t.noteOpen()
	t.tally.Cases++
	t.tally.Missed.add(why, 1)
	for i, part := range parts {
		if part.Status == lemma.Unmet && part.Why != "" {
			t.tally.part(i, len(parts)).NotMissed++
		}
	}
}

// narrowFails looks again at the tightest sampled case until its sides are known closely,
// and reports whether it then fails.
func (t *tester) narrowFails() bool {
	if t.tightest.Case.F == nil {
		return false
	}
	t.judge.Narrow = true
	l, _ := t.lookAt(t.tightest.Case, lemma.MaxLooks, unlimited)
	t.judge.Narrow = false
	t.tally.countKind(t.tightest.Case)
	t.count(&l.Outcome, l.Basis, true)
	return l.Status == lemma.Fails
}

// score is the tightness of a case. Of the likely values it takes those that favour the
// claim, or the roughest cases would win. Past 1 the case seems to fail.
func (l *look) score() float64 {
	switch {
	case l.Status == lemma.Fails:
		return climb.Found
	case l.Status == lemma.Unmet, l.Status == lemma.Undecided && (l.OutOfReach || l.Tightness() == lemma.NoMargin):
		return climb.None
	case l.Left.Words()+l.Right.Words() == 0:
		return l.Tightness()
	}
	left, right := likely(l.Left), likely(l.Right)
	score := min(l.Relation.Tightness(left[0], right[1]), l.Relation.Tightness(left[1], right[0]))
	if isChance(l.Left) || isChance(l.Right) {
		// Two chances near 1 are always close, so what they miss by must be close too.
		score = min(score, l.Relation.Tightness(1-right[1], 1-left[0]), l.Relation.Tightness(1-right[0], 1-left[1]))
	}
	return score
}

// isChance reports whether x is sampled, and looks like a probability.
func isChance(x number.Number) bool {
	v := x.Value()
	low, high := v.Ends()
	return v.Estimate != nil && 0 <= low && high <= 1
}

// likely returns the ends of a number that is bounded. A sampled interval reaches some nine
// standard errors each way, and of that it returns about two.
func likely(x number.Number) [2]float64 {
	const share = 0.25
	v := x.Value()
	low, high := v.Ends()
	if e := v.Estimate; e != nil {
		return [2]float64{*e - share*(*e-low), *e + share*(high-*e)}
	}
	return [2]float64{low, high}
}

// kind sorts cases by their size, and by the quarter of 0 to 1 that their left side is in.
// Two probabilities tie easily where both are near 1.
func (l *look) kind(c lemma.Case) int {
	const quarters = 4
	quarter := quarters
	if x := l.Left.Float(); x < 1 {
		quarter = int(max(x, 0) * quarters)
	}
	return sizeClass(c.F.N(), c.T)*(quarters+1) + quarter
}
