package runfolder

import (
	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
)

// fillIn gives a result that was saved before 0.3.0 what reports now read from it. Those
// releases marked the claims of the paper only by their places.
func fillIn(r *runner.Result) {
	if r.OfPaper || r.Place == "" {
		return
	}
	c, err := claims.Lookup(r.Name)
	if err != nil {
		return
	}
	r.OfPaper, r.Plot, r.Passage = true, c.Plot, c.Passage
	if changed, err := c.With(r.Change); err == nil {
		r.Meanings = changed.Meanings
	}
}

// asWritten leaves out the trees of shared premises, which runs before 0.4.0 do not have.
func asWritten(specs []claimfile.Spec) (written []claimfile.Spec) {
	for _, s := range specs {
		if s.Definition != nil {
			s.Definition = new(*s.Definition)
			s.Definition.Premises = nil
		}
		written = append(written, s)
	}
	return written
}
