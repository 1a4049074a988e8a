package report

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/typeset"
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
	suite := junitSuite{Name: "lemmacheck", Tests: len(r.results())}
	for _, f := range r.provenance() {
		suite.Properties = append(suite.Properties, junitProperty{f.Label, f.Text})
	}
	refutations, err := r.runRefutations()
	if err != nil {
		return nil, err
	}
	for i := range r.results() {
		result := &r.Run.Results[i]
		lines := slices.Concat([]string{typeset.Plain(result.Statement), strings.Join(tableRow(&result.Result)[2:], "; ")}, notes(&result.Result))
		if k := slices.IndexFunc(refutations, func(ref *refutation) bool { return ref.Result == result }); k >= 0 {
			ref := refutations[k]
			for _, f := range ref.Facts() {
				lines = append(lines, f.Label+": "+f.Text)
			}
			lines = append(lines, ref.Difference(), ref.Sides(), ref.Smallness(), ref.Replay)
		}
		c := junitCase{Name: Title(&result.Result), Class: "lemmacheck", Output: strings.Join(lines, "\n")}
		cause := cmp.Or(errorLine(&result.Result), margin(&result.Result))
		problem := &junitProblem{string(result.Verdict), verdict(&result.Result) + ": " + cause, c.Output}
		switch {
		case result.AsExpected():
		case result.Verdict == lemma.Refuted:
			c.Failure = problem
			suite.Failures++
		default:
			c.Error = problem
			suite.Errors++
		}
		suite.Cases = append(suite.Cases, c)
	}
	text, err := xml.MarshalIndent(junitSuites{Suite: suite}, "", "  ")
	return slices.Concat([]byte(xml.Header), text, []byte("\n")), err
}
