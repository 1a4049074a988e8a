package report

// A user's definitions stand once in a report. Everything else has their names.

import (
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/screen"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

// definitions returns those of the run.
func (r *Report) definitions() (list []lemma.Definition) {
	if r.Run == nil {
		return nil
	}
	for _, s := range slices.Concat(r.Run.Arguments.Claims, r.Run.Arguments.Cited) {
		list = claimfile.Merged(list, s.Definitions())
	}
	return list
}

// Definitions writes a line for each.
func Definitions(out screen.Screen, indent string, list []lemma.Definition) {
	for _, line := range definitionLines(list) {
		out.Paragraph(indent, typeset.Printable(line))
	}
}

func definitionLines(list []lemma.Definition) (lines []string) {
	for _, d := range list {
		line := d.String()
		if papers, isOfCore := term.InThePaper(d); isOfCore {
			line += ", where the paper has " + papers
		}
		if d.About != "" {
			line += ". " + d.About
		}
		lines = append(lines, line)
	}
	return lines
}

// redefined names the words of the core that a change defines.
func redefined(change lemma.Change) (names []string) {
	for _, d := range change.Define {
		if _, isOfCore := term.InThePaper(d); isOfCore {
			names = append(names, d.Name)
		}
	}
	return names
}
