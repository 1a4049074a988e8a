package lemma

// A mark on a claim must lapse if a conclusion or a hypothesis is replaced, but Go cannot
// compare functions. So marking wraps each in a seal, and a sealed function can be asked for
// its seal.

import (
	"reflect"
	"slices"
	"sync"
)

// seal holds one function, and is told from any other by its address.
type seal struct {
	conclusion func(*Trial) Outcome
	holds      func(*Trial) bool
}

func (s *seal) conclude(tr *Trial) Outcome {
	if s.answers(tr) {
		return Outcome{}
	}
	return s.conclusion(tr)
}

func (s *seal) decide(tr *Trial) bool { return !s.answers(tr) && s.holds(tr) }

// answers gives s to a trial that asks for it, and reports whether it did.
func (s *seal) answers(tr *Trial) bool {
	if tr == nil || tr.claim != &askingForSeal {
		return false
	}
	tr.seal = s
	return true
}

// askingForSeal is the claim of a trial that only asks.
var askingForSeal Claim

// sameCode reports whether f is made of the code of a declared function or method. It says
// nothing of what a closure has captured.
func sameCode[T bool | Outcome](f, declared func(*Trial) T) bool {
	return reflect.ValueOf(f).Pointer() == reflect.ValueOf(declared).Pointer()
}

// sealOf returns nil unless f is the given method of some seal. It calls no other function.
func sealOf[T bool | Outcome](f, method func(*Trial) T) *seal {
	if !sameCode(f, method) {
		return nil
	}
	question := questions.Get().(*Trial)
	defer questions.Put(question)
	f(question)
	return question.seal
}

// questions keeps such trials, since one is large and each unit of work asks.
var questions = sync.Pool{New: func() any { return &Trial{claim: &askingForSeal} }}

func (c *Claim) conclusionSeal() *seal { return sealOf(c.Conclusion, new(seal).conclude) }

// A hypothesis that the engines know by its code stays as it is, and so does one that is built
// into the conclusion. They have these seals.
var goodSeal, oldestFirstSeal, builtInSeal seal

func (h *Hypothesis) seal() *seal {
	switch {
	case h.Holds == nil:
		return &builtInSeal
	case sameCode(h.Holds, holdsGood):
		return &goodSeal
	case sameCode(h.Holds, holdsOldestFirst):
		return &oldestFirstSeal
	}
	return sealOf(h.Holds, new(seal).decide)
}

// sealAll seals each function of c that has no seal yet.
func (c *Claim) sealAll() {
	if c.Conclusion != nil && c.conclusionSeal() == nil {
		c.Conclusion = (&seal{conclusion: c.Conclusion}).conclude
	}
	c.Hypotheses = slices.Clone(c.Hypotheses)
	for i := range c.Hypotheses {
		if h := &c.Hypotheses[i]; h.seal() == nil {
			h.Holds = (&seal{holds: h.Holds}).decide
		}
	}
}
