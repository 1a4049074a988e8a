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
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/internal/drawing"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
	"github.com/lemmacheck/lemmacheck/internal/story"
	"github.com/lemmacheck/lemmacheck/internal/typeset"
)

var (
	//go:embed page.html
	pageSource string
	//go:embed page.css
	pageStyle string
)

// page is what the template shows.
type page struct {
	Mark            template.HTML
	Style           template.CSS
	Citation        string
	Headline, Mood  string
	Summary, Caveat string
	Main, Literal   []claimView
	Parts           [][]string
	Proofs          []proofView
	Diagram         template.HTML
	Refutations     []*refutation
	OfRun           int // how many of them are the run's; the rest are from explorations
	Plots           []plotView
	Explorations    []explorationView
	Provenance      []story.Fact
}

type claimView struct {
	*runfolder.Result
	ID                                          string
	Title, Outcome, Enumerated, Sampled, Margin string
	Nonvacuous, Mood                            string
	Remarks                                     []string
	// Refutation and Proof are the anchors of the counterexample and of the steps.
	Refutation, Proof, StepCount string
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

// caseAnchor returns the anchor of a result's counterexample, and counts it as the run's.
func (p *page) caseAnchor(result *runfolder.Result) string {
	k := slices.IndexFunc(p.Refutations, func(ref *refutation) bool { return ref.Result == result })
	if k < 0 {
		return ""
	}
	p.OfRun++
	return "case-" + strconv.Itoa(k)
}

func (r *Report) html() ([]byte, error) {
	p := page{Mark: runfolder.ReportMark, Style: template.CSS(pageStyle), Citation: citation, Provenance: r.provenance()}
	var err error
	if p.Refutations, err = r.refutations(); err != nil {
		return nil, err
	}
	if r.Run != nil {
		p.Headline, p.Mood = r.headline()
		p.Parts = partRows(r.results())
		p.Summary, p.Caveat, p.Diagram = strings.Join(summary(r.results()), " "), approximate(r.results()), diagram(r.results())
		if p.Plots, err = runPlots(r.results()); err != nil {
			return nil, err
		}
	}
	for i := range r.results() {
		result := &r.Run.Results[i]
		c := &result.Result
		view := claimView{result, anchor(i), Title(c), rowVerdict(result), Enumerated(c), Sampled(c), margin(c), nonvacuous(c), rowMood(result), notes(c), p.caseAnchor(result), "", proofCell(result)}
		if hasProof(result) {
			view.Proof = proofAnchor(i)
			p.Proofs = append(p.Proofs, viewProof(i, result, p.caseAnchor))
		}
		if isLiteral(*result) {
			p.Literal = append(p.Literal, view)
		} else {
			p.Main = append(p.Main, view)
		}
	}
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
		"hasProofs": hasProofs, "cells": cells, "kind": kindWords, "laws": lawRows, "looseness": looseness, "difference": difference,
		"figure": drawing.Counterexample, "function": extremalFigure,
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
	return slices.ContainsFunc(views, func(v claimView) bool { return v.Proof != "" })
}
