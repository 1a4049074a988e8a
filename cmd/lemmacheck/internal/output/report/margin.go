package report

import (
	"bytes"
	_ "embed"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

//go:embed margin.tex
var marginMacros string

// marginNotes returns a file for the preamble of a paper, with a note for each label.
func (r *Report) marginNotes() ([]byte, error) {
	var labels []string
	byLabel := map[string][]runfolder.Result{}
	for _, claim := range r.results() {
		for _, line := range append([]runfolder.Result{claim}, claim.Steps...) {
			if lemma.CheckPassage(line.Passage) != nil || line.Label == "" {
				continue
			}
			if byLabel[line.Label] == nil {
				labels = append(labels, line.Label)
			}
			byLabel[line.Label] = append(byLabel[line.Label], line)
		}
	}
	if len(labels) == 0 {
		return nil, errors.New(`no claim of this run has a label, so there is nothing to put in the margin; add one, as in label = "lem:domination", and check again`)
	}
	b := bytes.NewBufferString(marginMacros)
	for _, label := range labels {
		results := byLabel[label]
		slices.SortStableFunc(results, func(a, b runfolder.Result) int { return asideness(&a) - asideness(&b) })
		var notes []string
		for _, result := range results {
			notes = append(notes, marginNote(&result, len(results) > 1))
		}
		fmt.Fprintf(b, "\\lemmacheck@add{%s}{%%\n  %s}\n", label, strings.Join(notes, "\\par\\smallskip\n  "))
	}
	b.WriteString("\\lemmacheckrestore\n")
	return b.Bytes(), nil
}

// asideness puts the claim of a statement itself before those about a part of it.
func asideness(r *runfolder.Result) int {
	switch {
	case isLiteral(*r):
		return 2
	case len(r.Steps) == 0:
		return 1
	}
	return 0
}

var marginColours = map[string]string{
	"verified": "0,.45,.1", "supported": "0,.3,.65", "refuted": ".75,0,0", "expected": ".35,.35,.35", "unanswered": ".6,.35,0",
}

// marginNote names the claim if it is not simply the statement beside it.
func marginNote(r *runfolder.Result, amongOthers bool) string {
	var lines []string
	if amongOthers || !r.IsZero() || !r.OfPaper || isLiteral(*r) {
		lines = append(lines, typeset.LaTeXText(Title(&r.Result)+":"))
	}
	lines = append(lines, fmt.Sprintf(`\lemmacheck@verdict{%s}{%s}`, marginColours[rowMood(r)], typeset.LaTeXText(rowVerdict(r))))
	for part := range strings.SplitSeq(Covered(&r.Result), "; ") {
		if part != "-" {
			lines = append(lines, typeset.LaTeXScripts(part))
		}
	}
	if hasProof(r) {
		lines = append(lines, typeset.LaTeXText(proofState(r)))
	}
	return strings.Join(lines, `\par `)
}
