package report

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

type junitSuites struct {
	XMLName xml.Name   `xml:"testsuites"`
	Suite   junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name       string          `xml:"name,attr"`
	Tests      int             `xml:"tests,attr"`
	Failures   int             `xml:"failures,attr"`
	Errors     int             `xml:"errors,attr"`
	Properties []junitProperty `xml:"properties>property"`
	Cases      []junitCase     `xml:"testcase"`
}

type junitProperty struct {
	Name  string `xml:"name,attr"`
	Value string `xml:"value,attr"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	Failure *junitProblem `xml:"failure"`
	Error   *junitProblem `xml:"error"`
	Output  string        `xml:"system-out"`
}

type junitProblem struct {
	Type    string `xml:"type,attr"`
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

// junit makes an unexpected refutation a failure. A claim with no answer is an
// error, not a skip, because CI shows skips as green.
func (r *Report) junit() ([]byte, error) {
	suite := junitSuite{Name: "lemmacheck"}
	for _, f := range r.provenance() {
		suite.Properties = append(suite.Properties, junitProperty{f.Label, f.Text})
	}
	refutations, err := r.runRefutations()
	if err != nil {
		return nil, err
	}
	for i := range r.results() {
		suite.add(&r.Run.Results[i], refutations)
	}
	text, err := xml.MarshalIndent(junitSuites{Suite: suite}, "", "  ")
	return slices.Concat([]byte(xml.Header), text, []byte("\n")), err
}

// add adds the test case of a claim. A step that counts against it fails that case.
func (suite *junitSuite) add(result *runfolder.Result, refutations []*refutation) {
	r := &result.Result
	lines := slices.Concat([]string{typeset.Plain(r.Statement), strings.Join(tableRow(result)[2:], "; ")}, notes(r))
	lines = append(lines, definitionLines(claimfile.Merged(r.Define, r.Definitions))...)
	if text := Break(r); text != "" {
		lines = append(lines, "Its proof "+text+".")
	}
	lines = append(lines, closingSentences(result)...)
	for _, g := range gapsOf(result) {
		lines = append(lines, g.Heading, g.Formula, g.Sentence)
		for _, row := range g.Values[1:] {
			lines = append(lines, row[0]+" = "+row[1])
		}
	}
	if k := slices.IndexFunc(refutations, func(ref *refutation) bool { return ref.Result == result }); k >= 0 {
		ref := refutations[k]
		for _, f := range ref.Facts() {
			lines = append(lines, f.Label+": "+f.Text)
		}
		lines = append(lines, ref.Difference(), ref.Sides(), ref.Smallness(), ref.Replay)
	}
	c := junitCase{Name: Title(r), Class: "lemmacheck", Output: strings.Join(lines, "\n")}
	worst, prefix := r, ""
	for _, step := range r.CountedSteps() {
		if !step.AsExpected() && (worst.AsExpected() || step.Verdict == lemma.Refuted && worst.Verdict != lemma.Refuted) {
			worst, prefix = &step, "step "+stepName(r, &step)+" is "
		}
	}
	problem := &junitProblem{string(worst.Verdict), prefix + verdict(worst) + ": " + cmp.Or(errorLine(worst), margin(worst)), c.Output}
	switch {
	case result.FailsToFollow() && (worst.AsExpected() || worst.Verdict != lemma.Refuted):
		c.Failure = &junitProblem{string(inference.Gap), "its proof does not follow: " + proofCell(result), c.Output}
		suite.Failures++
	case result.Counts(inference.Unknown) && worst.AsExpected():
		c.Error = &junitProblem{string(inference.Unknown), "it is unknown whether its proof follows: " + proofCell(result), c.Output}
		suite.Errors++
	case worst.AsExpected():
	case worst.Verdict == lemma.Refuted:
		c.Failure = problem
		suite.Failures++
	default:
		c.Error = problem
		suite.Errors++
	}
	suite.Cases = append(suite.Cases, c)
	suite.Tests++
}
