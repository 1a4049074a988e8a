package claims

import (
	"context"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
)

// The names of the first release, which had the vocabulary and the engines in this
// package. Programs and generated tests that use them keep working.

// Types of package lemma.
//
//nolint:revive // each is documented there
type (
	About          = lemma.About
	Case           = lemma.Case
	Change         = lemma.Change
	Claim          = lemma.Claim
	Constant       = lemma.Constant
	Core           = lemma.Core
	Counterexample = lemma.Counterexample
	Finding        = lemma.Finding
	Hypothesis     = lemma.Hypothesis
	LawRow         = lemma.LawRow
	Laws           = lemma.Laws
	Measurer       = lemma.Measurer
	Minimality     = lemma.Minimality
	Outcome        = lemma.Outcome
	Point          = lemma.Point
	Quantity       = lemma.Quantity
	Relation       = lemma.Relation
	Search         = lemma.Search
	Side           = lemma.Side
	Status         = lemma.Status
	Survey         = lemma.Survey
	Trial          = lemma.Trial
	Verdict        = lemma.Verdict
)

// Constants of package lemma.
const (
	AsGiven      = lemma.AsGiven
	DefaultAlpha = lemma.DefaultAlpha
	Equal        = lemma.Equal
	Fails        = lemma.Fails
	Greater      = lemma.Greater
	GreaterEq    = lemma.GreaterEq
	Holds        = lemma.Holds
	Inconclusive = lemma.Inconclusive
	Less         = lemma.Less
	LessEq       = lemma.LessEq
	MaxSampledT  = lemma.MaxSampledT
	MaxSurveyN   = lemma.MaxSurveyN
	NotEqual     = lemma.NotEqual
	Opt          = lemma.Opt
	PrEpoch      = lemma.PrEpoch
	PrGood       = lemma.PrGood
	Queries      = lemma.Queries
	Refuted      = lemma.Refuted
	Rounds       = lemma.Rounds
	ShrinkLimit  = lemma.ShrinkLimit
	ShrinkTimeUp = lemma.ShrinkTimeUp
	Shrunk       = lemma.Shrunk
	Smallest     = lemma.Smallest
	Supported    = lemma.Supported
	Unconfirmed  = lemma.Unconfirmed
	Undecided    = lemma.Undecided
	Unmet        = lemma.Unmet
	Unshrunk     = lemma.Unshrunk
	Vacuous      = lemma.Vacuous
	Verified     = lemma.Verified
)

// Types of package runner.
//
//nolint:revive // each is documented there
type (
	Engine  = runner.Engine
	Options = runner.Options
	Range   = runner.Range
	Result  = runner.Result
	Runner  = runner.Runner
)

// Constants of package runner.
const (
	Exhaustive = runner.Exhaustive
	MaxEffort  = runner.MaxEffort
	MaxShards  = runner.MaxShards
	MaxWorkers = runner.MaxWorkers
	Random     = runner.Random
	Split      = runner.Split
)

// All is [lemma.All].
func All(first Outcome, rest ...Outcome) Outcome { return lemma.All(first, rest...) }

// AtMost is [lemma.AtMost].
func AtMost(leftName string, left number.Number, rightName string, right number.Number) Outcome {
	return lemma.AtMost(leftName, left, rightName, right)
}

// Compare is [lemma.Compare].
func Compare(leftName string, left number.Number, r Relation, rightName string, right number.Number) Outcome {
	return lemma.Compare(leftName, left, r, rightName, right)
}

// GoodEvent is [lemma.GoodEvent].
func GoodEvent() Hypothesis { return lemma.GoodEvent() }

// OldestFirst is [lemma.OldestFirst].
func OldestFirst() Hypothesis { return lemma.OldestFirst() }

// Premise is [lemma.Premise].
func Premise(premise string) Outcome { return lemma.Premise(premise) }

// Quantities is [lemma.Quantities].
func Quantities() []Quantity { return lemma.Quantities() }

// Require is [lemma.Require].
func Require(ok bool, condition string) Outcome { return lemma.Require(ok, condition) }

// Unknown is [lemma.Unknown].
func Unknown(kind, name string, valid []string) error { return lemma.Unknown(kind, name, valid) }

// Check is [runner.Check].
func Check(ctx context.Context, o Options, list ...Claim) ([]Result, error) {
	return runner.Check(ctx, o, list...)
}

// NewRunner is [runner.NewRunner].
func NewRunner(o Options, list ...Claim) (*Runner, error) { return runner.NewRunner(o, list...) }

// The method Core.Claims must stay on its type, which cannot import the catalogue.
func init() { lemma.SetCoreClaims(ForCore) }
