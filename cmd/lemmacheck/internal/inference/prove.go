package inference

import (
	"context"
	"errors"

	"github.com/lemmacheck/lemmacheck/internal/lang/logic"
)

// prove is the only way to the status follows. The hint is what Z3 has answered when it was
// left to deal with products itself.
func (s *Solver) prove(ctx context.Context, p *logic.Problem, asked logic.Question, hint answer, inference *Inference) (proved bool, err error) {
	var questions []logic.Question
	if hint == unsat {
		if questions, err = s.linearQuestions(ctx, p, asked); err != nil {
			return false, err
		}
	}
	for _, q := range append(questions, logic.Question{Method: logic.Quantified, Work: sideWork}) {
		problem := p.SMTLIB(q)
		a, _, err := s.ask(ctx, problem, false)
		if err != nil {
			return false, err
		}
		if a == unsat {
			inference.Problem = problem
			return true, s.needsGoal(ctx, p, asked.Method, q, inference)
		}
	}
	return false, nil
}

// linearQuestions have only the assertions that Z3 has needed, if it names them. All of them
// would bring in too many products.
func (s *Solver) linearQuestions(ctx context.Context, p *logic.Problem, asked logic.Question) (questions []logic.Question, err error) {
	asked.WhichNeeded = true
	_, text, err := s.ask(ctx, p.SMTLIB(asked), true)
	if ctx.Err() != nil || errors.Is(err, errHung) {
		return nil, err
	}
	needed := parseNames(text) // without them it is only slower
	for _, breadth := range logic.Breadths {
		q := logic.Question{Method: logic.Linear, Only: needed, Breadth: breadth, Work: usualWork}
		if breadth == logic.Narrow && needed != nil {
			q.Work = sideWork
		}
		questions = append(questions, q)
	}
	return questions, nil
}

// needsGoal asks again without the conclusion, to make sure that it had a part in the proof.
func (s *Solver) needsGoal(ctx context.Context, p *logic.Problem, hintedBy logic.Method, proof logic.Question, inference *Inference) error {
	q, a, err := s.askEachWay(ctx, p, logic.Question{Method: hintedBy, Work: usualWork, WithoutGoal: true})
	consistent := a == sat && proof.Method != logic.Quantified
	if err == nil && a != unsat && !consistent {
		q = proof
		q.WithoutGoal = true
		a, _, err = s.ask(ctx, p.SMTLIB(q), false)
		consistent = a == sat && proof.Method == logic.Quantified
	}
	switch {
	case err != nil:
		return err
	case a == unsat:
		inference.Problem = p.SMTLIB(q)
		return errContradiction
	case !consistent:
		inference.Note = mayContradict
	}
	inference.Status = Follows
	return nil
}
