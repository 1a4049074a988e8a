package term

import (
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/interval"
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

// op says what a node of a formula is. The table operators has all that is known of each.
type op int

const (
	opUnknown op = iota
	opNumeral
	opConstant
	opVariable

	opIff
	opImplies
	opOr
	opAnd
	opNot
	opLessEq
	opLess
	opEqual
	opGreaterEq
	opGreater
	opNotEqual

	opAdd
	opSub
	opMul
	opDiv
	opPow
	opNeg
	opHull
	opRange
	opLog
	opSqrt
	opFloor
	opCeil
	opMin
	opMax
	opAbs
	opMod
	opLn
	opBinom

	opLet
	opForall
	opExists
	opSum
	opCount
	opMinimum
	opMaximum
	opPr
	opE
	opGiven

	opCap
	opF
	opStep
	opRho
	opSigma
	opType
	opRoot
	opInBox
	opTopBox
	opInSurrogateBox
	opInSurrogateSet
	opSurrogateSize
	opReach
	opOpen
	opStart
	opSeen
	opQueried
	opArrival
	opTypeSize
	opPrBegins

	opN
	opT
	opHasCollision
	opImageSize
	opComponents
	opMaxRho
	opVertices
	opPrGood
	opPrBad
	opPrEpoch
	opPrSuccess
	opOpt
	opQueries
	opRounds
	opGood
	opTime
	opRoots
	opLast
	opMerges
	opFound
	opOldestFirst
)

// usage is how an operator is written.
type usage int

const (
	asSign   usage = iota // between or before its operands, or with brackets
	asCall                // with its arguments in parentheses
	asBinder              // with a variable, its range or value, and a body
	asName                // alone
)

// operator is a row of the table.
type operator struct {
	spelling string
	usage    usage
	// strength is how tightly a sign binds.
	strength int
	// reserved is set for the words of the first release, which no constant may take. A
	// constant hides any later name, so that an older claim file keeps its meaning.
	reserved bool

	// takes has the kind of each argument, or for a binder that of its body.
	takes []kind
	gives kind
	reads reads
	// stopsEarly marks a count that can be cut off at a bound, which spares the rest of a
	// walk or of the epoch.
	stopsEarly    bool
	isProbability bool

	// A comparison has an opposite, and a mirror image for its sides swapped.
	opposite, mirrored op
	// Arithmetic has one or two operands, as exact numbers and as intervals.
	unary       func(x number.Number) number.Number
	binary      func(x, y number.Number) number.Number
	unaryBound  func(x interval.Interval) interval.Interval
	binaryBound func(x, y interval.Interval) interval.Interval
	// joins is what an aggregate puts between its terms.
	joins op
}

// HasCollision is a condition that may also stand as a number, 0 or 1.
const HasCollision = "has_collision"

var (
	oneNumber, twoNumbers, threeNumbers = []kind{aNumber}, []kind{aNumber, aNumber}, []kind{aNumber, aNumber, aNumber}
	oneCondition, twoConditions         = []kind{aCondition}, []kind{aCondition, aCondition}
	oneVertex, vertexAndNumber          = []kind{aVertex}, []kind{aVertex, aNumber}
)

// operators is the whole language.
var operators = [...]operator{
	opIff:       connective("⇔", iffStrength, twoConditions),
	opImplies:   connective("⇒", impliesStrength, twoConditions),
	opOr:        connective("or", orStrength, twoConditions),
	opAnd:       connective("and", andStrength, twoConditions),
	opNot:       connective("not", notStrength, oneCondition),
	opLessEq:    relation(lemma.LessEq, opGreater, opGreaterEq),
	opLess:      relation(lemma.Less, opGreaterEq, opGreater),
	opEqual:     relation(lemma.Equal, opNotEqual, opEqual),
	opGreaterEq: relation(lemma.GreaterEq, opLess, opLessEq),
	opGreater:   relation(lemma.Greater, opLessEq, opLess),
	opNotEqual:  relation(lemma.NotEqual, opEqual, opNotEqual),

	opAdd:   binary("+", sumStrength, number.Number.Add, interval.Interval.Add),
	opSub:   binary("-", sumStrength, number.Number.Sub, interval.Interval.Sub),
	opMul:   binary("*", productStrength, number.Number.Mul, interval.Interval.Mul),
	opDiv:   binary("/", productStrength, number.Number.Div, interval.Interval.Div),
	opPow:   binary("^", powerStrength, number.Number.Pow, interval.Interval.Pow),
	opNeg:   unary("neg", productStrength, number.Number{}.Sub, interval.Interval.Neg),
	opHull:  {binaryBound: interval.Interval.Hull}, // only intervals have it
	opRange: {spelling: "..", strength: comparisonStrength, reserved: true, takes: twoNumbers, gives: aRange},
	opLog:   unary("log", callStrength, number.Number.Log, interval.Interval.Log),
	opSqrt:  unary("sqrt", callStrength, number.Number.Sqrt, interval.Interval.Sqrt),
	opFloor: unary("floor", callStrength, number.Number.Floor, interval.Interval.Floor),
	opCeil:  unary("ceil", callStrength, number.Number.Ceil, interval.Interval.Ceil),
	opMin:   binary("min", callStrength, number.Number.Min, interval.Interval.Min),
	opMax:   binary("max", callStrength, number.Number.Max, interval.Interval.Max),
	opAbs:   later(unary("abs", callStrength, absolute, interval.Interval.Abs)),
	opMod:   later(binary("mod", callStrength, remainder, interval.Interval.Mod)),
	opLn:    later(unary("ln", callStrength, number.Number.Ln, lnBound)),
	opBinom: later(binary("binom", callStrength, binomial, interval.Interval.Binom)),

	opLet:     {spelling: "let", usage: asBinder, strength: binderStrength},
	opForall:  {spelling: "forall", usage: asBinder, strength: binderStrength, takes: oneCondition, gives: aCondition, reads: readsLoop},
	opExists:  {spelling: "exists", usage: asBinder, strength: binderStrength, takes: oneCondition, gives: aCondition, reads: readsLoop},
	opSum:     {spelling: "sum", usage: asBinder, takes: oneNumber, reads: readsLoop, joins: opAdd},
	opCount:   {spelling: "count", usage: asBinder, takes: oneCondition, reads: readsLoop, joins: opAdd},
	opMinimum: {spelling: "minimum", usage: asBinder, takes: oneNumber, reads: readsLoop, joins: opMin},
	opMaximum: {spelling: "maximum", usage: asBinder, takes: oneNumber, reads: readsLoop, joins: opMax},
	opPr:      {spelling: "Pr", takes: oneCondition, reads: ofAllF | readsChance, isProbability: true},
	opE:       {spelling: "E", takes: oneNumber, reads: ofAllF | readsChance},
	opGiven:   {spelling: "given", usage: asCall},

	opCap:            function("cap", oneNumber, aNumber, readsWalkers),
	opF:              function("f", oneVertex, aVertex, readsF),
	opStep:           function("step", vertexAndNumber, aVertex, readsF),
	opRho:            cutCount("rho", readsF),
	opSigma:          function("sigma", oneVertex, aNumber, readsF|readsWholeWalk),
	opType:           cutCount("type", readsF),
	opRoot:           function("r", oneNumber, aVertex, ofRoots),
	opInBox:          function("in_box", twoNumbers, aCondition, ofBoxes),
	opTopBox:         function("top_box", oneNumber, aNumber, ofBoxes),
	opInSurrogateBox: function("in_surrogate_box", threeNumbers, aCondition, ofBoxes),
	opInSurrogateSet: function("in_surrogate_set", vertexAndNumber, aCondition, ofBoxes),
	opSurrogateSize:  function("surrogate_size", oneNumber, aNumber, ofBoxes),
	opReach:          function("reach", oneNumber, aNumber, ofRun),
	opOpen:           function("open", oneNumber, aCondition, ofRun),
	opStart:          function("start", oneNumber, aVertex, ofRun),
	opSeen:           function("seen", oneVertex, aCondition, ofRun),
	opQueried:        function("queried", oneVertex, aCondition, ofRun),
	opArrival:        cutCount("arrival", readsF|readsOrdering|readsWalkers),
	opTypeSize:       function("type_size", oneNumber, aNumber, ofAllF),
	opPrBegins:       {spelling: "pr_begins", usage: asCall, takes: oneNumber, reads: ofAllF | readsWalkers, isProbability: true},

	opN:            {spelling: "n", usage: asName, reserved: true, reads: readsN},
	opT:            {spelling: "t", usage: asName, reserved: true, reads: readsT},
	opHasCollision: {spelling: HasCollision, usage: asName, reserved: true, reads: ofAllF, gives: aCondition},
	opImageSize:    {spelling: "image_size", usage: asName, reserved: true, reads: ofAllF},
	opComponents:   {spelling: "components", usage: asName, reserved: true, reads: ofAllF},
	opMaxRho:       {spelling: "max_rho", usage: asName, reserved: true, reads: ofAllF},
	opVertices:     {spelling: "vertices", usage: asName, reads: ofAllF, gives: aRange},
	opPrGood:       {spelling: string(lemma.PrGood), usage: asName, reserved: true, reads: ofAllF | readsT | readsBoxes, isProbability: true},
	opPrBad:        {spelling: string(lemma.PrBad), usage: asName, reads: ofAllF | readsT | readsBoxes, isProbability: true},
	opPrEpoch:      {spelling: string(lemma.PrEpoch), usage: asName, reserved: true, reads: ofAllF | readsT | readsWalkers, isProbability: true},
	opPrSuccess:    {spelling: string(lemma.PrSuccess), usage: asName, reads: ofAllF | readsT, isProbability: true},
	opOpt:          {spelling: string(lemma.Opt), usage: asName, reserved: true, reads: ofAllF},
	opQueries:      {spelling: string(lemma.Queries), usage: asName, reserved: true, reads: ofAllF | readsWalkers},
	opRounds:       {spelling: string(lemma.Rounds), usage: asName, reserved: true, reads: ofAllF | readsWalkers},
	opGood:         {spelling: "G", usage: asName, reads: ofBoxes, gives: aCondition},
	opTime:         {spelling: "time", usage: asName, reads: ofRun},
	opRoots:        {spelling: "roots", usage: asName, reads: ofRun},
	opLast:         {spelling: "last", usage: asName, reads: ofRun},
	opMerges:       {spelling: "merges", usage: asName, reads: ofRun},
	opFound:        {spelling: "found", usage: asName, reads: ofRun, gives: aCondition},
	opOldestFirst:  {spelling: "oldest_first", usage: asName, reads: ofRun | readsHistory, gives: aCondition},
}

func connective(spelling string, strength int, takes []kind) operator {
	return operator{spelling: spelling, strength: strength, reserved: true, takes: takes, gives: aCondition}
}

func relation(r lemma.Relation, opposite, mirrored op) operator {
	o := connective(string(r), comparisonStrength, twoNumbers)
	o.opposite, o.mirrored = opposite, mirrored
	return o
}

func arithmetic(spelling string, strength int, takes []kind) operator {
	o := operator{spelling: spelling, strength: strength, reserved: true, takes: takes}
	if strength == callStrength {
		o.usage = asCall
	}
	return o
}

func unary(spelling string, strength int, exact func(number.Number) number.Number, bound func(interval.Interval) interval.Interval) operator {
	o := arithmetic(spelling, strength, oneNumber)
	o.unary, o.unaryBound = exact, bound
	return o
}

func binary(spelling string, strength int, exact func(x, y number.Number) number.Number, bound func(x, y interval.Interval) interval.Interval) operator {
	o := arithmetic(spelling, strength, twoNumbers)
	o.binary, o.binaryBound = exact, bound
	return o
}

// later marks arithmetic that the first release did not have.
func later(o operator) operator {
	o.reserved = false
	return o
}

func function(spelling string, takes []kind, gives kind, r reads) operator {
	return operator{spelling: spelling, usage: asCall, takes: takes, gives: gives, reads: r}
}

func cutCount(spelling string, r reads) operator {
	o := function(spelling, oneVertex, aNumber, r)
	o.stopsEarly = true
	return o
}

// bySpelling finds an operator. It gives opUnknown for any other word.
var bySpelling = func() map[string]op {
	index := map[string]op{}
	for o, row := range operators {
		if row.spelling != "" {
			index[row.spelling] = op(o)
		}
	}
	return index
}()

func (o op) row() *operator           { return &operators[o] }
func (o op) String() string           { return o.row().spelling }
func (o op) isComparison() bool       { return o.row().opposite != opUnknown }
func (o op) isArithmetic() bool       { return o.row().unary != nil || o.row().binary != nil }
func (o op) isBinder() bool           { return o.row().usage == asBinder }
func (o op) isChance() bool           { return o == opPr || o == opE }
func (o op) isName() bool             { return o.row().usage == asName }
func (o op) takesBudget() bool        { return lemma.Quantity(o.String()).NeedsBudget() }
func (o op) relation() lemma.Relation { return lemma.Relation(o.String()) }

func spelledAs(u usage) (words []string) {
	for _, row := range operators {
		if row.usage == u {
			words = append(words, row.spelling)
		}
	}
	return words
}

// Names returns the names that any formula may use.
func Names() []string { return spelledAs(asName) }

// Functions returns the names that take arguments in parentheses.
func Functions() []string { return append(spelledAs(asCall), opSum.String(), opCount.String()) }

// unhandled is the panic of a pass that has no case for a word. To guess would verify
// another claim than the one that was written.
type unhandled struct{ op op }

func (u unhandled) Error() string {
	return "this version of lemmacheck has the word " + u.op.String() + ", but cannot work with it here; please report that"
}

// catchUnhandled turns that panic into an error. Call it by defer.
func catchUnhandled(err *error) {
	switch r := recover().(type) {
	case nil:
	case unhandled:
		*err = r
	default:
		panic(r)
	}
}
