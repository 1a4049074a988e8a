package logic

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// A word about the competitor is another unknown function at each moment. A statement is about
// every competitor after every query, so it also holds of the state before the latest query, if
// that is not the first, and of the best competitor at its end.

var before, best = tree.Moment{IsBefore: true}, tree.Moment{IsBest: true}

// IsOfRun reports whether t is a notion about a competitor.
func (t *Term) IsOfRun() bool { return t.word != nil && t.word.Reads.Any(tree.ReadsRun) }

func (t *Term) nameAtMoment() string {
	name := t.Name
	if t.Moment.IsBefore {
		name = "before " + name
	}
	if t.Moment.IsBest {
		name = "best " + name
	}
	return name
}

// within returns what a moment comes to in a formula that is read at another.
func within(outer, inner tree.Moment) tree.Moment {
	if inner.IsBest {
		return inner
	}
	if outer.IsBefore && inner.IsBefore {
		panic("no term goes back by two queries")
	}
	return tree.Moment{IsBest: outer.IsBest, IsBefore: outer.IsBefore || inner.IsBefore}
}

// atMoment returns a notion with the same arguments at another moment.
func (t *Term) atMoment(m tree.Moment) *Term {
	moved := *t
	moved.Moment = m
	return finish(&moved)
}

// readAt returns t as it is read at a moment.
func (t *Term) readAt(m tree.Moment) *Term {
	return t.rewrite(func(part *Term) *Term {
		switch {
		case !part.Has((*Term).IsOfRun):
			return part
		case !part.IsOfRun():
			return nil
		}
		moved := *part
		moved.Args = nil
		for _, arg := range part.Args {
			moved.Args = append(moved.Args, arg.readAt(m))
		}
		return moved.atMoment(within(m, part.Moment))
	})
}

func timeOf(words *tree.Vocabulary, budget, r *Term, m tree.Moment) *Term {
	tr := &translator{words: words}
	return tr.word(surroundings{}, &Term{word: words.Of(tree.Time), Budget: budget, R: r, Moment: m})
}

func (s Statement) time() *Term { return timeOf(s.words, s.Budget, s.R, tree.Moment{}) }

// claimed is the statement in one case.
func (s Statement) claimed() *Term { return implies(s.Hypotheses, s.Conclusion) }

func (s Statement) hasMoment(test func(tree.Moment) bool) bool {
	return s.claimed().Has(func(t *Term) bool { return t.IsOfRun() && test(t.Moment) })
}

func (s Statement) looksBack() bool {
	return s.hasMoment(func(m tree.Moment) bool { return m == before })
}

// earlier says that s held before the latest query, unless that is the first.
func (s Statement) earlier() *Term {
	return implies(below(Int(1), s.time()), s.claimed().readAt(before))
}

// atEachMoment returns what s says at those moments that some of the statements speak of.
func (s Statement) atEachMoment(all []Statement) []*Term {
	occurs := func(test func(tree.Moment) bool) bool {
		return slices.ContainsFunc(all, func(other Statement) bool { return other.hasMoment(test) })
	}
	said := []*Term{s.claimed()}
	if !s.hasMoment(func(m tree.Moment) bool { return !m.IsBest }) {
		return said
	}
	if !s.looksBack() && occurs(func(m tree.Moment) bool { return m.IsBefore }) {
		said = append(said, s.earlier())
	}
	if occurs(func(m tree.Moment) bool { return m.IsBest }) {
		for _, each := range said {
			said = append(said, each.readAt(best))
		}
	}
	return said
}
