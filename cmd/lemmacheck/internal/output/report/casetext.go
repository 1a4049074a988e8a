package report

import (
	"fmt"
	"path/filepath"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/screen"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// Steps writes a replayed case step by step, with what was found this time.
func Steps(out screen.Screen, s *story.Story, ce *lemma.Counterexample) {
	out.Table("  ", factRows(s.Facts(ce)))
	if tl := s.Timeline(400); tl != nil {
		fmt.Fprintln(out)
		out.Unwrapped().Table("  ", tl.Text())
		out.Paragraph("  ", timelineKey(s))
		out.Paragraph("  ", s.Ending())
	}
	if ce.Laws != nil {
		fmt.Fprintln(out)
		out.Paragraph("  ", "The two laws of "+ce.Laws.Of+":")
		out.Table("  ", lawRows(ce.Laws))
	}
}

// ExplorationText writes the answer to a question for a terminal.
func (r *Report) ExplorationText(out screen.Screen, e *runfolder.Exploration) {
	out.Paragraph("", e.Title)
	for _, t := range e.Tables {
		if len(t.Rows) > 0 {
			out.Heading(kindWords(t))
			out.Table("", cells(t))
		}
	}
	fmt.Fprintln(out)
	for _, note := range e.Notes {
		out.Paragraph("", note)
	}
	for _, refuted := range e.Refutations {
		replay := r.Catalogue.Command("replay", filepath.Join(r.Dir, refuted.Result.Case))
		out.Unwrapped().Table("", [][]string{{Title(&refuted.Result.Result) + ":", replay}})
	}
}
