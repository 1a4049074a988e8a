package inference

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
)

// Status says whether a line, or a whole proof, follows.
type Status string

// The statuses of an inference.
const (
	Follows   Status = "follows"
	Gap       Status = "gap"
	Unknown   Status = "unknown"
	Unchecked Status = "unchecked"
)

// Inference is what the solver says of a line with a by.
type Inference struct {
	By     []string `json:"by"`
	Status Status   `json:"status"`
	// Induction is what it is to follow by induction on. Part is then the one that has the gap,
	// or that is unknown.
	Induction string `json:"induction,omitempty"`
	Part      Part   `json:"part,omitempty"`
	// Values show a gap. Under them what is cited holds, and the line fails.
	Values map[string]string `json:"values,omitempty"`
	// Note says why it is unknown or unchecked, why a gap may not be real, or that what it
	// follows from may be contradictory.
	Note string `json:"note,omitempty"`
	// Fault is set if the solver has derived a line that fails where all that it cites holds.
	Fault bool `json:"fault,omitempty"`
	// Changed is set if --set, --drop or a definition of the core has reached the line or one that it cites.
	Changed bool   `json:"changed,omitempty"`
	Solver  string `json:"solver,omitempty"`
	// File has the Problem, and is relative to the run folder.
	File    string `json:"file,omitempty"`
	Problem string `json:"-"`
	// An induction that follows has its step there, and its base here.
	BaseFile    string `json:"base_file,omitempty"`
	BaseProblem string `json:"-"`

	// derived is set if the solver has answered that it follows, by any method.
	derived bool
}

// The work that the solver gets for one question, in its own units. The first is about a second.
const (
	usualWork = 2_000_000
	sideWork  = usualWork / 8
)

const (
	mayContradict   = "Z3 could not tell whether its hypotheses and what it cites contradict each other, in which case anything would follow"
	looseLogarithms = "the solver found no values with log and 2^x near their true ones; if the line needs those, cite the arithmetic as a step"
	stopped         = "the run was stopped before the solver had decided it"
	howToHelp       = "; split the step, or cite the arithmetic that it needs as a step of its own"
)

var (
	errContradiction = errors.New("its hypotheses and what it cites contradict each other, so anything would follow")
	errGaveUp        = errors.New("the solver gave up" + howToHelp)
	errUnconfirmed   = errors.New("the solver derives it only by its own reasoning on products, which is known to err" + howToHelp)
)

func undecided(line *claimfile.Line) *Inference {
	inference := &Inference{By: []string{}, Status: Unchecked, Induction: line.Definition.Induction}
	inference.Changed = line.IsChanged() || slices.ContainsFunc(line.Cites, (*claimfile.Line).IsChanged)
	claim, _, _ := strings.Cut(line.Claim.Name, "/")
	for _, name := range line.Definition.By {
		inference.By = append(inference.By, strings.TrimPrefix(name, claim+"/"))
	}
	return inference
}

// Decide asks whether a line follows from what it cites.
func (s *Solver) Decide(ctx context.Context, line *claimfile.Line) *Inference {
	blank := undecided(line)
	goal, cited, err := statementsOf(line)
	if err != nil {
		blank.Status, blank.Note = Unknown, err.Error()
		return blank
	}
	blank.Solver = s.Version
	decide := func(part logic.Statement) *Inference { return s.decide(ctx, logic.NewProblem(part, cited...), *blank) }
	if blank.Induction == "" {
		return decide(goal)
	}
	base, step, err := partsOf(goal, blank.Induction)
	if err != nil {
		blank.Status, blank.Note = Unknown, err.Error()
		return blank
	}
	return joined(decide(base), decide(step))
}

// decide returns the inference with the answer to one problem.
func (s *Solver) decide(ctx context.Context, problem *logic.Problem, inference Inference) *Inference {
	err := s.solve(ctx, problem, &inference)
	switch {
	case err == nil:
	case ctx.Err() != nil:
		inference.Status, inference.Note = Unchecked, stopped
	default:
		inference.Status, inference.Note = Unknown, err.Error()
	}
	inference.derived = inference.Status == Follows || errors.Is(err, errUnconfirmed)
	if inference.Status != Gap {
		inference.Values = nil
	}
	return &inference
}

func statementsOf(line *claimfile.Line) (goal logic.Statement, cited []logic.Statement, err error) {
	var statements []logic.Statement
	for _, each := range append([]*claimfile.Line{line}, line.Cites...) {
		statement, err := each.Definition.Logic(each.Claim)
		if err == nil && each.Claim.Variant().Change().Words() != line.Claim.Variant().Change().Words() {
			err = errors.New("it is tried under other constants or definitions of the algorithm or of G")
		}
		if err != nil {
			return goal, nil, fmt.Errorf("%s: %w", each.Claim.Name, err)
		}
		statements = append(statements, statement)
	}
	return statements[0], statements[1:], nil
}

// solve sets the status to follows or gap, or else says why it is unknown.
func (s *Solver) solve(ctx context.Context, p *logic.Problem, inference *Inference) error {
	var q logic.Question
	var a answer
	var err error
	for more := true; more; more = a != unsat && p.Deepen() {
		if q, a, err = s.askEachWay(ctx, p, logic.Question{Work: usualWork}); err != nil {
			return err
		}
	}
	inference.Problem = p.SMTLIB(q)
	switch proved, err := s.prove(ctx, p, q, a, inference); {
	case proved, err != nil:
		return err
	case a == sat && !p.Full():
		return s.closeOrShowGap(ctx, p, q, inference)
	case a == unsat:
		return errUnconfirmed
	}
	return errGaveUp
}

// closeOrShowGap asks once more with every power of two, which may close the gap, and
// otherwise gives likelier values. If that is too hard, the first values stand.
func (s *Solver) closeOrShowGap(ctx context.Context, p *logic.Problem, q logic.Question, inference *Inference) error {
	if err := s.showGap(ctx, p, q, inference); err != nil || !p.TryEveryPower() {
		return err
	}
	switch q, a, err := s.askEachWay(ctx, p, logic.Question{Work: usualWork}); {
	case err != nil:
		return err
	case a == unsat:
		inference.Problem = p.SMTLIB(q)
		if proved, err := s.prove(ctx, p, q, a, inference); proved || err != nil {
			return err
		}
		return errUnconfirmed
	case a == sat:
		return s.showGap(ctx, p, q, inference)
	}
	inference.Note = looseLogarithms
	return nil
}

// askEachWay returns the first method that gives an answer, and that answer. Its unsat is
// only a hint.
func (s *Solver) askEachWay(ctx context.Context, p *logic.Problem, q logic.Question) (logic.Question, answer, error) {
	for _, q.Method = range p.Methods(q.Method) {
		a, _, err := s.ask(ctx, p.SMTLIB(q), false)
		if err != nil || a == unsat || a == sat && q.Method != logic.Fractional {
			return q, a, err
		}
	}
	return q, givenUp, nil
}

func (s *Solver) showGap(ctx context.Context, p *logic.Problem, q logic.Question, inference *Inference) error {
	shown := p.Shown()
	q.Shown = shown
	inference.Problem = p.SMTLIB(q)
	a, text, err := s.ask(ctx, inference.Problem, true)
	if err != nil {
		return err
	}
	values, ok := parseValues(text, len(shown))
	if a != sat || !ok {
		return s.nonsense(string(a) + "\n" + text)
	}
	inference.Status, inference.Values = Gap, map[string]string{}
	words := newWording()
	for i, t := range shown {
		if values[i] != "" {
			inference.Values[words.of(t).String()] = values[i]
		}
	}
	return nil
}
