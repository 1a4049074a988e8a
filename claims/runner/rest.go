package runner

import (
	"cmp"
	"path"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// A claim may assert more than its formula says. That rest is searched as a claim of its own,
// and the two results are then made one.

// addRests comes last, so that the searches of a run from before there were any are a prefix.
func (r *Runner) addRests() error {
	owners := slices.DeleteFunc(slices.Clone(r.searches), func(s *search) bool { return s.claim.Rest == nil || s.enumerated != nil })
	for _, owner := range owners {
		p := newPlanner(owner.claim.Rest, owner.options, r.split, owner.isStep)
		p.restOf = owner
		if err := r.addSearches(p, owner.errorBudget); err != nil {
			return err
		}
		owner.rest = r.searches[len(r.searches)-2]
	}
	return nil
}

// withRest returns the exhaustive searches that share a verdict with s, which is one of them.
func (s *search) withRest() []*search {
	if owner := cmp.Or(s.restOf, s); owner.rest != nil {
		return []*search{owner, owner.rest}
	}
	return []*search{s}
}

// include makes r the result of a claim together with its rest.
func (r *Result) include(rest Result) {
	if r.Verdict == lemma.Errored {
		return
	}
	if rest.Verdict == lemma.Errored {
		*r = Result{About: r.About, Change: r.Change, Defined: r.Defined, Verdict: lemma.Errored, Error: rest.Error}
		return
	}
	for _, s := range rest.Plan {
		s.Of = rest.Name
		r.Plan = append(r.Plan, s)
	}
	if r.Counterexample == nil && rest.Counterexample == nil {
		r.includeEvidence(rest)
	} else {
		r.includeRefutation(rest)
	}
	r.Complete = r.Complete && rest.Complete
	r.Exhaustive.add(rest.Exhaustive)
	r.Exhaustive.cutTo(rest.Exhaustive)
	r.Random.add(rest.Random)
	if r.Thin == mostUndecided && r.Random.Undecided <= r.Random.Nonvacuous {
		r.Thin = "" // as with parts, the cases of both count
	}
	r.Random.MaxN, r.Random.MaxT = max(r.Random.MaxN, rest.Random.MaxN), max(r.Random.MaxT, rest.Random.MaxT)
}

// includeRefutation keeps the counterexample with the smaller n.
func (r *Result) includeRefutation(rest Result) {
	other := rest.Exhaustive
	if ce := rest.Counterexample; ce != nil && (r.Counterexample == nil || ce.N < r.Counterexample.N) {
		other = r.Exhaustive
		r.Verdict, r.Counterexample, r.RefutedIn = lemma.Refuted, ce, rest.Name
		r.Tightest, r.TightestLarge, r.Notes = rest.Tightest, rest.TightestLarge, rest.Notes
		r.Parts, r.UndecidedBudgets, r.Thin, r.Closing, r.Approximate = nil, nil, "", false, false
	}
	if ce := r.Counterexample; ce.Minimality == lemma.Smallest && !other.heldBelow(ce.N) {
		ce.Minimality = lemma.Unconfirmed
	}
}

func (r *Result) includeEvidence(rest Result) {
	r.Parts = slices.Concat(rest.asParts(path.Base(rest.Name)), r.asParts("formula"))
	r.Verdict = weaker(r.Verdict, rest.Verdict)
	r.Tightest, r.TightestLarge = closer(r.Tightest, rest.Tightest), closer(r.TightestLarge, rest.TightestLarge)
	r.Largest, r.Points = slices.Concat(r.Largest, rest.Largest), slices.Concat(r.Points, rest.Points)
	r.UndecidedBudgets = openBudgets(r.UndecidedBudgets).with(rest.UndecidedBudgets...)
	r.Thin = cmp.Or(r.Thin, rest.Thin)
	r.Approximate, r.Closing = r.Approximate || rest.Approximate, r.Closing || rest.Closing
	r.Partial = r.Partial || rest.Partial
	for _, note := range rest.Notes {
		if !slices.Contains(r.Notes, note) {
			r.note("in %s, %s", rest.Name, note)
		}
	}
}

// asParts returns the parts of r, or else r as one of that name.
func (r *Result) asParts(name string) []PartResult {
	if len(r.Parts) > 0 || r.Exhaustive.Cases+r.Random.Cases == 0 {
		return r.Parts
	}
	return []PartResult{{
		Name: name, About: r.Formula, Verdict: r.Verdict, Enumerated: r.Exhaustive.Nonvacuous, Sampled: r.Random.Nonvacuous,
		Tightest: r.Tightest, TightestLarge: r.TightestLarge,
	}}
}

func closer(a, b *lemma.Point) *lemma.Point {
	if a == nil || b != nil && b.Tightness > a.Tightness {
		return b
	}
	return a
}

// add counts the cases of another range too.
func (rg *Range) add(other Range) {
	rg.Cases += other.Cases
	rg.Nonvacuous += other.Nonvacuous
	rg.Undecided += other.Undecided
	rg.Kinds, rg.Sizes = summed(rg.Kinds, other.Kinds), summed(rg.Sizes, other.Sizes)
}

func summed(a, b map[string]uint64) map[string]uint64 {
	var sum counts
	sum.merge(a)
	sum.merge(b)
	return sum
}

// cutTo keeps of an enumerated range what another has too. One without budgets holds at all.
func (rg *Range) cutTo(other Range) {
	if !other.AllN {
		rg.MaxN = min(rg.MaxN, other.MaxN)
		rg.MaxT, rg.AllN = min(rg.MaxT, other.MaxN), false
	}
	rg.MaxT = min(rg.MaxT, cmp.Or(other.MaxT, rg.MaxT))
	rg.Functions = min(rg.Functions, other.Functions)
}
