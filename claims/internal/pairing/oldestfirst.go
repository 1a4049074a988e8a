package pairing

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Construction is that of Lemma 3, or a user's.
type Construction func(competitor.Policy) competitor.Normalized

// imitation is a run of A°. It stands between the construction and A, to tell whose each coin is.
type imitation struct {
	Setting
	construct Construction
	policy    competitor.Policy
	// actual has the coins of A, and own those that the construction tosses for itself.
	actual *Run
	own    tape
	// tosser is the one of those two whose turn it is.
	tosser  graph.Coins
	virtual *competitor.Transcript
	correspondence
}

func (im *imitation) Pick(k uint64) uint64 { return im.tosser.Pick(k) }

func (im *imitation) Next(h *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	im.tosser = &im.actual.tape
	defer func() { im.tosser = &im.own }()
	return im.policy.Next(h, n, coins)
}

// CarryBack checks Lemma 3. It runs A°, and then A on the same coins and on the vertices that
// the virtual roots stand for. It returns both runs, unless it fails.
func (s Setting) CarryBack(construct Construction, policy competitor.Policy) (actual, back *Run, out lemma.Outcome) {
	im := &imitation{Setting: s, construct: construct, policy: policy, actual: s.begin(s.R, s.Coins), own: tape{source: s.Dice}}
	im.tosser = &im.own
	if required := im.run(); required != "" {
		return nil, nil, failure(required, im.shown()...)
	}
	actual = im.actual
	embedding := make([]graph.Vertex, actual.Placeholders())
	for x := range embedding {
		embedding[x] = actual.Seen.Vertex(im.correspondence.actual[x])
	}
	back, fault := s.replay(Oblivious(policy), im.virtual, embedding, actual.again())
	switch {
	case fault != "":
	case back.Odds().Cmp(actual.Odds()) != 0:
		fault = "its run has another probability"
	case !sameAnswer(s.F, &actual.Seen, &back.Seen, func(v graph.Vertex) graph.Vertex { return v }):
		fault = "it gives another answer"
	default:
		return actual, back, lemma.Require(true, carriesBack).VacuousIf(!back.OutOfTurn, "the construction remaps a path")
	}
	return nil, nil, failure(carriesBack+"; instead "+fault, append(im.shown(), back.named("A itself"))...)
}

const carriesBack = "with the same coins, and the roots that the virtual ones stand for, A itself makes the virtual run"

func (im *imitation) shown() []lemma.PairedRun {
	return []lemma.PairedRun{im.actual.named("actual"), shown("virtual", im.virtual, nil)}
}

// run returns what was required of a query that fails, if one does.
func (im *imitation) run() (required string) {
	normal, actual := im.construct(im), &im.actual.Transcript
	im.virtual = new(competitor.Transcript)
	for !im.isOver(im.actual) {
		im.account(actual)
		time, op := len(actual.Steps)+1, normal.Next(actual, im.F.N(), im)
		if !isAllowed(actual, op, im.F.N()) {
			return fmt.Sprintf("query %d starts a root at an unseen vertex, or extends an open path", time)
		}
		im.actual.Do(op)
		im.virtual = normal.Virtual(actual)
		step := actual.Steps[time-1]
		switch {
		case actual.OutOfTurn:
			return fmt.Sprintf("query %d extends the oldest open path of its length", time)
		case len(im.virtual.Steps) != time:
			return fmt.Sprintf("after query %d the virtual run has made as many", time)
		case !im.matchQuery(im.virtual.Steps[time-1], step):
			return fmt.Sprintf("the virtual query %d, %s, corresponds to the actual one, %s", time, edge(im.virtual.Steps[time-1]), edge(step))
		case im.isOver(im.actual):
			required = im.tryOtherAnswers()
		}
		im.record(step)
	}
	return required
}

func isAllowed(h *competitor.Transcript, op competitor.Op, n uint64) bool {
	if op == competitor.Fresh {
		return uint64(h.Placeholders()) < n
	}
	return op >= 0 && int(op) < len(h.Paths) && h.Paths[op].State == competitor.Open
}

// tryOtherAnswers reads the construction's own correspondence, which shows only in how it
// carries an answer over. So it runs the construction again, with other answers to the last
// query. One isomorphism must fit them all, or two runs of A° would share a run of A.
func (im *imitation) tryOtherAnswers() (required string) {
	for _, answer := range im.otherAnswers() {
		if virtual := im.virtualAnswer(answer); !im.match(virtual, answer) {
			return fmt.Sprintf("one correspondence carries over each answer that query %d could get; instead the actual answer %s would become %s",
				len(im.actual.Steps), competitor.Name(answer), inWords(virtual))
		}
	}
	return ""
}

func inWords(virtual graph.Node) string {
	if virtual == graph.None {
		return "no virtual one"
	}
	return "the virtual " + competitor.Name(virtual)
}

// otherAnswers are all placeholders of a short run. Of a long one they are a few, each with
// the first vertex of its path and with the same place in another path, if there is one.
func (im *imitation) otherAnswers() (answers []graph.Node) {
	const allUpTo, draws = 24, 3
	placeholders := len(im.next)
	if placeholders <= allUpTo {
		for x := range graph.Node(placeholders) {
			answers = append(answers, x)
		}
		return answers
	}
	for range draws {
		x := graph.Node(im.Dice.Pick(uint64(placeholders)))
		at := im.placeOf(x)
		answers = append(answers, x, at.first())
		if twin, found := im.twinOf(at); found {
			answers = append(answers, twin)
		}
	}
	return answers
}

// twinOf prefers the next path in age, since a slip is likeliest between neighbours.
func (im *imitation) twinOf(at place) (twin graph.Node, found bool) {
	first, all := at.first(), im.actual.Paths
	older := 0
	for older < len(all) && all[older].Root <= first {
		older++
	}
	for k := range all {
		twin = all[(older+k)%len(all)].Root
		for steps := len(at.nodes) - 1 - at.after; steps > 0 && twin != graph.None; steps-- {
			twin = im.next[twin]
		}
		if twin != graph.None && twin != at.nodes[0] && im.placeOf(twin).alike(at) {
			return twin, true
		}
	}
	return graph.None, false
}

// script makes the operations of a transcript, which is quicker than to ask its policy again.
type script []competitor.Step

func (s script) Next(h *competitor.Transcript, _ uint64, _ graph.Coins) competitor.Op {
	return s[len(h.Steps)].Op
}

// virtualAnswer returns None if the construction records none, or does not repeat its run.
func (im *imitation) virtualAnswer(answer graph.Node) graph.Node {
	const queryWork, pathsPerWork = 4, 16
	steps := im.actual.Steps
	normal, coins := im.construct(script(im.virtual.Clone().Steps)), im.own.again()
	var h competitor.Transcript
	for i, step := range steps {
		im.Spend(queryWork + uint64(len(h.Paths))/pathsPerWork)
		if normal.Next(&h, im.F.N(), coins) != step.Op {
			return graph.None
		}
		if i == len(steps)-1 {
			step.To = answer
		}
		h.Record(step.Op, step.To)
	}
	virtual := normal.Virtual(&h).Steps
	if len(virtual) != len(steps) || virtual[len(steps)-1].New {
		return graph.None
	}
	return virtual[len(steps)-1].To
}
