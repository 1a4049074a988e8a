package logic

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// Statement is a claim about every function, budget and ordering.
type Statement struct {
	// Budget and R are its variables t and R.
	Budget, R  *Term
	Hypotheses *Term
	Conclusion *Term
	// Named has the values of its lets. They are tried as budgets, and for a cited forall.
	Named []*Term

	words *tree.Vocabulary
}

// The budget and the ordering of the case in which a goal is to fail.
var (
	T = newWitness("t", Whole, "t", nil)
	R = newWitness("R", Ordering, "R", nil)
)

// Here returns a part of s at [T] and [R].
func (s Statement) Here(part *Term) *Term { return part.with(s.Budget, T).with(s.R, R) }

// everywhere says that a condition holds for every budget and ordering of s.
func (s Statement) everywhere(condition *Term) *Term {
	condition = Bind(Forall, s.R, condition)
	if condition.uses(s.Budget) {
		return Bind(Forall, s.Budget, condition, Int(1), N)
	}
	return condition
}

// Problem asks whether a goal follows. It starts with few instances, and gets more with
// each call of [Problem.Deepen].
type Problem struct {
	// Goal is the conclusion that is to follow.
	Goal *Term
	// Given has its hypotheses, and the cited statements.
	Given []*Term
	// instances are true whatever is given.
	instances []*Term
	// firstInstances counts those that came before any law with witnesses.
	firstInstances int
	depth          int

	terms      pool
	written    []*Term // the terms of the goal and of what is cited
	named      []*Term
	universals []*universal
	// goalWitnesses stand for the variables of the goal.
	goalWitnesses []*Term
	done, split   map[string]bool
	// ofQuotients has the instances of the law on quotients.
	ofQuotients map[*Term]bool
}

// Limits of a problem.
const (
	maxDepth     = 5
	maxInstances = 3000
)

// budgetName is one that no formula can give a variable.
const budgetName = "t"

// NewProblem returns the problem whether goal follows from the cited statements.
func NewProblem(goal Statement, cited ...Statement) *Problem {
	p := &Problem{Goal: goal.Here(goal.Conclusion), done: map[string]bool{}, split: map[string]bool{}, ofQuotients: map[*Term]bool{}}
	for _, value := range goal.Named {
		if value = goal.Here(value); value.isClosed() && value.Sort == Whole {
			p.named = append(p.named, value)
		}
	}
	p.note(not(p.Goal), nil)
	p.goalWitnesses = p.terms.witnesses()
	p.Given = []*Term{between(Int(1), T, N), goal.Here(goal.Hypotheses)}
	for _, s := range cited {
		for _, said := range s.atEachMoment(append(slices.Clip(cited), goal)) {
			p.Given = append(p.Given, s.everywhere(said))
		}
	}
	for _, given := range p.Given {
		p.note(given, nil)
	}
	p.written = slices.Clone(p.terms.list)
	p.instantiate()
	p.applyPlainLaws()
	return p
}

// NewBudget returns the variable t of a statement.
func NewBudget() *Term { return NewVariable(budgetName, Whole) }

// Deepen adds instances, and reports whether there were any to add.
func (p *Problem) Deepen() bool {
	before := len(p.instances)
	for p.depth < maxDepth && len(p.instances) == before {
		if p.depth++; p.depth > 1 {
			p.applyWitnessLaws()
		}
		p.instantiate()
		p.applyPlainLaws()
		if p.depth == 1 {
			p.firstInstances = len(p.instances)
		}
	}
	return len(p.instances) > before
}

// TryEveryPower applies the law of the powers of two at each up to 2^62. That is slow, but
// under it no logarithm is far from its true value.
func (p *Problem) TryEveryPower() (added bool) {
	before := len(p.instances)
	for k := range int64(maxLogN + 1) {
		p.written = append(p.written, Int(k))
	}
	p.apply(slices.Clone(p.terms.list), func(law Law, x *Term) bool { return law.Name == powersLaw && x.scene == nil })
	return len(p.instances) > before
}

// Full reports whether instances were left out for want of room.
func (p *Problem) Full() bool { return len(p.instances) >= maxInstances }

// applyPlainLaws also applies them to the terms that they bring in, as ranges does with time
// in the range of roots.
func (p *Problem) applyPlainLaws() {
	for count := 0; count < len(p.terms.list); {
		count = len(p.terms.list)
		p.apply(slices.Clone(p.terms.list), func(law Law, _ *Term) bool { return law.depth == 0 })
	}
}

// applyWitnessLaws leaves out the parts into which sums were split.
func (p *Problem) applyWitnessLaws() {
	terms := slices.DeleteFunc(slices.Clone(p.terms.list), func(t *Term) bool { return p.split[t.id] })
	p.apply(terms, func(law Law, x *Term) bool {
		return law.depth > 0 && law.depth <= p.depth && (x.scene == nil || law.nests)
	})
}

func (p *Problem) apply(terms []*Term, suits func(Law, *Term) bool) {
	for _, x := range terms {
		if !x.isCall() && !x.isQuotient() || p.Full() {
			continue
		}
		beside := slices.DeleteFunc(slices.Clone(terms), func(y *Term) bool { return !x.goesWith(y) })
		for _, law := range Laws {
			if !suits(law, x) {
				continue
			}
			before := len(p.terms.list)
			for _, instance := range law.instances(x, context{beside, p.written, p.terms.comparisons, p.depth == maxDepth}) {
				p.add(instance, instance, &scene{instance.scene})
				p.ofQuotients[instance] = law.Name == quotientsLaw
			}
			for _, part := range p.terms.list[before:] {
				p.split[part.id] = law.splits
			}
		}
	}
}

func (p *Problem) once(key string) bool {
	first := !p.done[key]
	p.done[key] = true
	return first
}

// add takes in an instance, which is true whatever is given. Its news is the part that may
// need witnesses, and those belong to the given scene.
func (p *Problem) add(instance, news *Term, in *scene) {
	if instance != True && instance.scene != mixed && !instance.TooLarge() && !instance.TooIntricate() && !p.Full() && p.once(instance.id) {
		p.instances = append(p.instances, instance)
		p.note(news, in)
	}
}

// note takes in the terms and the quantifiers of a condition that is to hold.
func (p *Problem) note(condition *Term, in *scene) {
	p.terms.add(condition)
	p.noteQuantifiers(condition, true, in)
}

// noteQuantifiers gives a witness to each quantifier that needs one if t is to come out so,
// and keeps the others for instances.
func (p *Problem) noteQuantifiers(t *Term, holds bool, in *scene) {
	switch t.Op {
	case Not:
		p.noteQuantifiers(t.Args[0], !holds, in)
	case And, Or, Implies:
		p.noteQuantifiers(t.Args[0], holds != (t.Op == Implies), in)
		p.noteQuantifiers(t.Args[1], holds, in)
	case Forall, Exists:
		if holds == (t.Op == Forall) {
			p.noteUniversal(t)
		} else {
			p.giveWitness(t, in)
		}
	default:
		t.each(func(part *Term) {
			if part.Op == Indicator && part.isClosed() {
				p.noteQuantifiers(part.Args[0], true, in)
				p.noteQuantifiers(part.Args[0], false, in)
			}
		})
	}
}

func (p *Problem) giveWitness(q *Term, in *scene) {
	if !p.once("witness " + q.id) {
		return
	}
	w := newWitness(q.Var.Name, q.Var.Sort, q.id, in)
	if q.Op == Exists {
		p.addUnder(q, All(q.allows(w), q.at(w)))
	} else {
		p.addUnder(not(q), All(q.allows(w), not(q.at(w))))
	}
}

// addUnder adds an instance of a quantifier.
func (p *Problem) addUnder(quantifier, instance *Term) {
	whole := implies(quantifier, instance)
	p.add(whole, instance, whole.scene)
}

func (p *Problem) noteUniversal(q *Term) {
	if p.once("universal " + q.id) {
		p.universals = append(p.universals, newUniversal(q))
	}
}

// instantiate applies each universal to the terms so far, and so those nested in it.
func (p *Problem) instantiate() {
	known := p.terms.index()
	for i := 0; i < len(p.universals) && !p.Full(); i++ {
		q := p.universals[i].Term
		for _, x := range p.candidates(p.universals[i], known) {
			if !q.goesWith(x) || !p.once(q.id+x.id) {
				continue
			}
			if q.Op == Forall {
				p.addUnder(q, implies(q.allows(x), q.at(x)))
			} else {
				p.addUnder(not(q), implies(q.allows(x), not(q.at(x))))
			}
		}
	}
}
