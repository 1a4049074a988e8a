package term

import (
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// kind is the type of a term. A vertex is not a number, so that no formula can
// depend on the names of vertices.
type kind int

const (
	aNumber kind = iota
	aCondition
	aVertex
	aRange
)

func (k kind) String() string {
	return [...]string{"a number", "a condition", "a vertex", "a range"}[k]
}

// reads is a set of things that a term reads of its case.
type reads uint

const (
	readsN reads = 1 << iota
	readsT
	readsF
	readsAllOfF    // more than walks from the roots
	readsRoots     // the first t positions of R
	readsOrdering  // all of R
	readsRun       // the competitor
	readsHistory   // the order of its queries
	readsBoxes     // as far as 2t steps of many walks
	readsWholeWalk // to its first repeat, or the epoch to its end
	readsChance
	readsLoop // it has a binder over a range
)

func (r reads) any(of reads) bool { return r&of != 0 }

// word is an operator, a function or a name.
type word struct {
	takes []kind
	gives kind
	reads reads
}

var (
	oneNumber, twoNumbers, threeNumbers = []kind{aNumber}, []kind{aNumber, aNumber}, []kind{aNumber, aNumber, aNumber}
	oneVertex, twoConditions            = []kind{aVertex}, []kind{aCondition, aCondition}
)

var operators = map[string]word{
	"⇒": {twoConditions, aCondition, 0}, "or": {twoConditions, aCondition, 0}, "and": {twoConditions, aCondition, 0},
	"not": {[]kind{aCondition}, aCondition, 0},
	"≤":   {twoNumbers, aCondition, 0}, "<": {twoNumbers, aCondition, 0}, "=": {twoNumbers, aCondition, 0},
	"≥": {twoNumbers, aCondition, 0}, ">": {twoNumbers, aCondition, 0}, "≠": {twoNumbers, aCondition, 0},
	"+": {takes: twoNumbers}, "-": {takes: twoNumbers}, "*": {takes: twoNumbers}, "/": {takes: twoNumbers},
	"^": {takes: twoNumbers}, "neg": {takes: oneNumber}, "..": {twoNumbers, aRange, 0},
	"log": {takes: oneNumber}, "sqrt": {takes: oneNumber}, "floor": {takes: oneNumber}, "ceil": {takes: oneNumber},
	"min": {takes: twoNumbers}, "max": {takes: twoNumbers},
}

const (
	ofRoots = readsF | readsT | readsRoots
	ofBoxes = ofRoots | readsBoxes
	ofRun   = readsF | readsT | readsRun
	ofAllF  = readsF | readsAllOfF
)

// functions are the paper's objects that take arguments.
var functions = map[string]word{
	"cap": {takes: oneNumber},

	"f":     {oneVertex, aVertex, readsF},
	"step":  {[]kind{aVertex, aNumber}, aVertex, readsF},
	"rho":   {oneVertex, aNumber, readsF},
	"sigma": {oneVertex, aNumber, readsF},
	"type":  {oneVertex, aNumber, readsF},

	"r":                {oneNumber, aVertex, ofRoots},
	"in_box":           {twoNumbers, aCondition, ofBoxes},
	"top_box":          {oneNumber, aNumber, ofBoxes},
	"in_surrogate_box": {threeNumbers, aCondition, ofBoxes},
	"in_surrogate_set": {[]kind{aVertex, aNumber}, aCondition, ofBoxes},
	"surrogate_size":   {oneNumber, aNumber, ofBoxes},

	"reach":   {oneNumber, aNumber, ofRun},
	"open":    {oneNumber, aCondition, ofRun},
	"start":   {oneNumber, aVertex, ofRun},
	"seen":    {oneVertex, aCondition, ofRun},
	"queried": {oneVertex, aCondition, ofRun},

	"arrival": {oneVertex, aNumber, readsF | readsOrdering},
}

// binders gives the kind of each body. That of let is free.
var binders = map[string]kind{
	"let": aNumber, "forall": aCondition, "exists": aCondition,
	"sum": aNumber, "count": aCondition, "minimum": aNumber, "maximum": aNumber,
}

// HasCollision is a condition that may also stand as a number, 0 or 1.
const HasCollision = "has_collision"

const goodEvent, oldestFirst, allVertices = "G", "oldest_first", "vertices"

// firstNames are those of the first release, which no constant may take. A constant
// hides any later one, so that an older claim file keeps its meaning.
var firstNames = map[string]word{
	"n": {reads: readsN}, "t": {reads: readsT},
	string(lemma.PrGood): {reads: ofAllF | readsT}, string(lemma.PrEpoch): {reads: ofAllF | readsT},
	string(lemma.Opt): {reads: ofAllF}, string(lemma.Queries): {reads: ofAllF}, string(lemma.Rounds): {reads: ofAllF},
	HasCollision: {gives: aCondition, reads: ofAllF},
	"image_size": {reads: ofAllF}, "components": {reads: ofAllF}, "max_rho": {reads: ofAllF},
}

var laterNames = map[string]word{
	string(lemma.PrBad): {reads: ofAllF | readsT},
	goodEvent:           {gives: aCondition, reads: ofBoxes}, allVertices: {gives: aRange, reads: ofAllF},
	"time": {reads: ofRun}, "roots": {reads: ofRun}, "last": {reads: ofRun},
	"found": {gives: aCondition, reads: ofRun}, oldestFirst: {gives: aCondition, reads: ofRun | readsHistory},
}

func nameWord(name string) (w word, known bool) {
	if w, known = firstNames[name]; !known {
		w, known = laterNames[name]
	}
	return w, known
}

func operatorWord(op string) (w word, known bool) {
	if w, known = operators[op]; !known {
		w, known = functions[op]
	}
	return w, known
}

// Names returns the names that any formula may use.
func Names() []string {
	return append(slices.Sorted(maps.Keys(firstNames)), slices.Sorted(maps.Keys(laterNames))...)
}

// Functions returns the names that take arguments in parentheses.
func Functions() []string {
	general := []string{"log", "sqrt", "floor", "ceil", "min", "max", "sum", "count", "given"}
	return append(general, slices.Sorted(maps.Keys(functions))...)
}
