package report

import (
	"bytes"
	_ "embed"
	"html/template"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/drawing"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string
)

// page is what the template shows.
type page struct {
	Mark           template.HTML
	Style          template.CSS
	Citation       string
	Headline, Mood string
	Summary        []string
	Caveat         string
	Definitions    []string
	Diagram        template.HTML
	// IsShort is set if there are so few claims that nothing need be folded.
	IsShort       bool
	Main, Literal []claimView
	// Cases are the counterexamples of the run that are news, and Explored those of its explorations.
	Cases, Explored []caseView
	// BrokenProofs are the claims that stand, though their proofs do not.
	BrokenProofs []claimView
	Parts        [][]string
	Plots        []plotView
	Explorations []explorationView
	Glossary     [][]string
	Provenance   []story.Fact

	results     []runfolder.Result
	displayed   displayed
	refutations []*refutation
}

type claimView struct {
	*runfolder.Result
	ID, Title, Mood, Mark                              string
	Outcome, InBrief                                   string
	Enumerated, Sampled, Margin, Nonvacuous, StepCount string
	Evidence                                           [][]string
	// Warnings are shown unfolded, and Remarks with the evidence.
	Warnings, Remarks []string
	// Refutation is the anchor of its counterexample.
	Refutation string
	Display    *proofView
	Case       *caseView
}

type caseView struct {
	*refutation
	ID string
	// Folded is set for that of a step whose claim has one too.
	Folded bool
}

type plotView struct {
	Title, Caption string
	SVG            template.HTML
}

type explorationView struct {
	*runfolder.Exploration
	Drawn []plotView
}

func anchor(i int) string { return "claim-" + strconv.Itoa(i+1) }

// mood is the class that colours a verdict.
func mood(r *runner.Result) string {
	switch {
	case r.Verdict == lemma.Refuted && r.AsExpected():
		return "expected"
	case r.Verdict != lemma.Refuted && len(r.BrokenSteps()) > 0:
		return "unanswered"
	case slices.Contains([]lemma.Verdict{lemma.Verified, lemma.Supported, lemma.Refuted}, r.Verdict):
		return string(r.Verdict)
	}
	return "unanswered"
}

// rowMood is mood for a claim, whose proof may not follow.
func rowMood(r *runfolder.Result) string {
	if strings.HasSuffix(rowVerdict(r), notByItsProof) {
		return "unanswered"
	}
	return mood(&r.Result)
}

func caseAnchor(k int) string { return "case-" + strconv.Itoa(k) }

// caseAnchor returns that of a result's counterexample, if it has one.
func (p *page) caseAnchor(result *runfolder.Result) string {
	if k := slices.IndexFunc(p.refutations, func(ref *refutation) bool { return ref.Result == result }); k >= 0 {
		return caseAnchor(k)
	}
	return ""
}

func (p *page) viewClaim(i int) claimView {
	result := &p.results[i]
	c := &result.Result
	view := claimView{
		Result: result, ID: anchor(i), Title: Title(c), Mood: rowMood(result), Mark: marks[rowMood(result)],
		Outcome: rowVerdict(result), InBrief: verdictWithSamples(result),
		Enumerated: Enumerated(c), Sampled: Sampled(c), Margin: margin(c), Nonvacuous: nonvacuous(c), StepCount: proofCell(result),
		Evidence: evidenceRows(result), Remarks: notes(c), Refutation: p.caseAnchor(result),
	}
	if isUsers(result) || !c.AsExpected() {
		view.Warnings = warnings(c)
		view.Remarks = view.Remarks[len(view.Warnings):]
	}
	if hasProof(result) {
		view.Display = p.viewProof(i)
	}
	return view
}

// sortCases puts each counterexample where a reader looks for it.
func (p *page) sortCases() {
	for k, ref := range p.refutations {
		view := caseView{refutation: ref, ID: caseAnchor(k)}
		ofClaim := slices.IndexFunc(p.results, func(r runfolder.Result) bool { return r.HasStep(ref.Result) })
		literal := slices.IndexFunc(p.Literal, func(c claimView) bool { return c.Result == ref.Result })
		switch {
		case literal >= 0:
			p.Literal[literal].Case = &view
		case ofClaim >= 0:
			view.Folded = p.results[ofClaim].Counterexample != nil
			p.Cases = append(p.Cases, view)
		case slices.ContainsFunc(p.Main, func(c claimView) bool { return c.Result == ref.Result }):
			p.Cases = append(p.Cases, view)
		default:
			p.Explored = append(p.Explored, view)
		}
	}
}

func (r *Report) html() ([]byte, error) {
	p := page{
		Mark: runfolder.ReportMark, Style: template.CSS(pageStyle + drawing.Style), Citation: citation, Provenance: r.provenance(),
		IsShort: r.hasFewClaims(), Glossary: everyWord(), results: r.results(), displayed: r.displays(),
	}
	var err error
	if p.refutations, err = r.refutations(); err != nil {
		return nil, err
	}
	if r.Run != nil {
		p.Headline, p.Mood = r.headline()
		p.Parts, p.Definitions = partRows(r.results()), definitionLines(r.definitions())
		p.Summary, p.Caveat, p.Diagram = summary(r.results()), approximate(r.results()), diagram(r.results())
		if p.Plots, err = runPlots(r.results()); err != nil {
			return nil, err
		}
	}
	for i, result := range r.results() {
		view := p.viewClaim(i)
		if view.Display != nil && view.Display.IsNews {
			p.BrokenProofs = append(p.BrokenProofs, view)
		}
		if isLiteral(result) {
			p.Literal = append(p.Literal, view)
		} else {
			p.Main = append(p.Main, view)
		}
	}
	p.sortCases()
	for _, e := range r.Explorations {
		view := explorationView{Exploration: e}
		for _, plot := range e.Plots {
			if view.Drawn, err = addPlot(view.Drawn, plot, ""); err != nil {
				return nil, err
			}
		}
		p.Explorations = append(p.Explorations, view)
	}
	t, err := template.New("page").Funcs(template.FuncMap{
		"math": typeset.HTML, "powers": typeset.Powers, "scripts": typeset.Scripts, "shell": func(words []string) string { return typeset.Shell(words...) },
		"hasProofs": hasProofs, "cells": cells, "kind": kindWords, "laws": lawRows, "isShort": func() bool { return p.IsShort }, "difference": difference,
		"pairedKey": func() string { return pairedKey }, "figure": drawing.Counterexample, "function": extremalFigure,
		"svg": func(c drawing.Component) template.HTML { return template.HTML(c.SVG()) },
	}).Parse(pageSource)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = t.Execute(&out, p)
	return out.Bytes(), err
}

func extremalFigure(f []graph.Vertex) (drawing.Figure, error) {
	if err := graph.Table(f).Validate(); err != nil {
		return drawing.Figure{}, err
	}
	return drawing.Function(f), nil
}

func hasProofs(views []claimView) bool {
	return slices.ContainsFunc(views, func(v claimView) bool { return v.Display != nil })
}
