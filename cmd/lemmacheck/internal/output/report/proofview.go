package report

// A proof as it is displayed: numbered lines, with their constants put in.

import (
	"fmt"
	"html/template"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/display"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/internal/lang/printer"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// displayed has each formula of a run that can be set, by the name of its claim or step.
type displayed map[string]*tree.Expr

// displays leaves out a line that this version would not read as it was saved.
func (r *Report) displays() displayed {
	all := displayed{}
	for i, result := range r.results() {
		claim, err := r.Catalogue.Claim(r.Run.Arguments.Claims[i])
		if err != nil {
			continue
		}
		all.add(&result, claim, claim.HypothesisNames())
		for _, step := range claim.Steps {
			if k := stepIndex(&result, step.Name); k >= 0 {
				all.add(&result.Steps[k], step, claim.HypothesisNames())
			}
		}
	}
	return all
}

// add puts a line's own hypotheses before its formula. The shared ones head the proof.
func (d displayed) add(saved *runfolder.Result, c lemma.Claim, shared []string) {
	if c.Tree == nil || c.Formula != saved.Formula {
		return
	}
	line := display.WithValues(c.Tree.Written, c)
	for _, h := range slices.Backward(c.Hypotheses) {
		if h.Tree == nil || slices.Contains(shared, h.Name) {
			continue
		}
		if premise := display.WithValues(h.Tree, c); !hasAll(line, premise.Conjuncts()) {
			line = line.Scope.Apply(tree.Implies, premise, line)
		}
	}
	d[saved.Name] = line
}

func hasAll(e *tree.Expr, parts []*tree.Expr) bool {
	return !slices.ContainsFunc(parts, func(part *tree.Expr) bool { return !e.Has(part.Same) })
}

func (d displayed) text(r *runfolder.Result) string {
	if t, ok := d[r.Name]; ok {
		return printer.Text(t)
	}
	return stepFormula(&r.Result)
}

func (d displayed) html(r *runfolder.Result) template.HTML {
	if t, ok := d[r.Name]; ok {
		return display.HTML(t)
	}
	return typeset.HTML(r.Statement)
}

// proofView is a proof as the page shows it.
type proofView struct {
	ID, Summary, Break string
	// IsNews is set if it does not go through, though its claim is not refuted.
	IsNews bool
	Lines  []lineView
	Gaps   []gap
	// Losses are the lines that give a constant away.
	Losses []link
	// Sentences say whether it follows, and Facts from what.
	Sentences  []string
	Facts      [][]string
	AfterFacts []string
}

type lineView struct {
	*runfolder.Result
	ID, Number, Name string
	// Heading is its place in the paper, if that differs from the line before.
	Heading       string
	Math          template.HTML
	Outcome, Mood string
	// Link begins the words on what it follows from, and Induction ends them.
	Link, Induction string
	Cites           []link
	Loss            *loss
	// Refutation is the anchor of its counterexample.
	Refutation string
	Remarks    []string
}

// link has no anchor if what it names is not on the page.
type link struct{ Text, Anchor string }

// loss is the room that a line leaves in its closest case.
type loss struct {
	Text, Case string
	// Percent is the part of the bound that is used.
	Percent int
	// IsOwn is set if the line gives that much away itself.
	IsOwn bool
}

// A line that uses a part of its bound between these loses a constant. One that uses less is
// only a side condition, such as t ≤ n/2.
const leastUsed, mostUsed = 0.02, 0.9

// lossOf looks past a tie in a tiny case, which hides what is lost at large n.
func lossOf(r *runfolder.Result) *loss {
	p, where := r.Tightest, ""
	if p == nil || p.Tightness < 0 || r.Counterexample != nil || looseness(p) == noMargin {
		return nil
	}
	if large := r.TightestLarge; large != nil && p.Tightness > mostUsed && large.Tightness <= mostUsed && large.Tightness > 0 {
		p, where = large, " at large n"
	}
	citesNone := r.Inference == nil || len(r.Inference.By) == 0
	return &loss{
		Text: looseness(p) + where, Case: closest(r.Over, p), Percent: int(100 * min(p.Tightness, 1)),
		IsOwn: citesNone && leastUsed <= p.Tightness && p.Tightness <= mostUsed,
	}
}

func proofAnchor(i int) string   { return fmt.Sprint("proof-", i+1) }
func lineNumber(k int) string    { return fmt.Sprintf("(%d)", k+1) }
func lineAnchor(i, k int) string { return fmt.Sprintf("line-%d-%d", i+1, k+1) }

func proofSummary(r *runfolder.Result) string {
	state := proofState(r)
	if strings.HasPrefix(state, "proof") {
		return "The " + state
	}
	return "The proof: " + state
}

func (p *page) viewProof(i int) *proofView {
	r := &p.results[i]
	view := &proofView{ID: proofAnchor(i), Break: Break(&r.Result), Gaps: gapsOf(r), Facts: factsOf(r), AfterFacts: afterFacts(r)}
	view.Summary, view.Sentences = proofSummary(r), statusSentences(r)
	view.IsNews = (view.Break != "" || len(view.Gaps) > 0) && r.Counterexample == nil
	for k := range r.Steps {
		step := &r.Steps[k]
		line := p.viewLine(i, step)
		line.ID, line.Number, line.Name = lineAnchor(i, k), lineNumber(k), stepName(&r.Result, &step.Result)
		line.Refutation, line.Remarks = p.caseAnchor(step), stepNotes(&step.Result)
		if k == 0 || step.Place != r.Steps[k-1].Place {
			line.Heading = step.Place
		}
		if line.Loss != nil && line.Loss.IsOwn {
			view.Losses = append(view.Losses, link{line.Number + " " + line.Loss.Text, line.ID})
		}
		view.Lines = append(view.Lines, line)
	}
	if r.Inference != nil {
		last := p.viewLine(i, r)
		last.Heading, last.Number, last.Name, last.Loss = "The conclusion", "∎", r.Name, nil
		view.Lines = append(view.Lines, last)
	}
	return view
}

var linkWords = map[inference.Status]string{
	inference.Follows: "follows from", inference.Gap: "does not follow from", inference.Unknown: "unknown whether it follows from", inference.Unchecked: "cites",
}

func (p *page) viewLine(claim int, r *runfolder.Result) lineView {
	line := lineView{Result: r, Math: p.displayed.html(r), Outcome: verdictWithRange(r), Mood: rowMood(r), Loss: lossOf(r)}
	if r.Inference == nil {
		return line
	}
	line.Link = linkWords[r.Inference.Status]
	for _, name := range r.Inference.By {
		line.Cites = append(line.Cites, p.linkTo(claim, name))
	}
	if len(line.Cites) == 0 {
		line.Cites = []link{{Text: fromNothing}}
	}
	line.Induction = byInduction(r.Inference)
	return line
}

// linkTo cites a line of the same proof by its number, and any other by its place.
func (p *page) linkTo(from int, name string) link {
	if k := stepIndex(&p.results[from], p.results[from].Name+"/"+name); k >= 0 {
		return link{lineNumber(k), lineAnchor(from, k)}
	}
	for i := range p.results {
		r := &p.results[i]
		switch k := stepIndex(r, name); {
		case r.Name == name:
			return link{nameInPaper(r), anchor(i)}
		case k >= 0 && i == from:
			return link{lineNumber(k), lineAnchor(i, k)}
		case k >= 0:
			return link{fmt.Sprintf("line %d of %s", k+1, nameInPaper(r)), lineAnchor(i, k)}
		}
	}
	return link{Text: name}
}

func stepIndex(r *runfolder.Result, name string) int {
	return slices.IndexFunc(r.Steps, func(step runfolder.Result) bool { return step.Name == name })
}
