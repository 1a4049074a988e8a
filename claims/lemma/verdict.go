package lemma

// Verdict is what a run says of a claim.
type Verdict string

// Verified is never a proof beyond the stated range.
const (
	Verified     Verdict = "verified"     // every case of the range holds, and some met the hypotheses
	Supported    Verdict = "supported"    // the sampled cases hold
	Refuted      Verdict = "refuted"      // there is a replayed counterexample
	Vacuous      Verdict = "vacuous"      // no case met the hypotheses
	Inconclusive Verdict = "inconclusive" // out of time, or an interval contains the bound
	// Skipped is for a step that the options of the run leave with no case.
	Skipped Verdict = "skipped"
	// Errored stands in the place of a verdict. The claim ended in [Result.Error].
	Errored Verdict = "error"
)
