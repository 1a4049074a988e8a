package paper

// The statement and the proof that a claim has the label of.

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper/latex"
)

// Source is a paper that has been read.
type Source struct {
	*latex.Paper
	path string
	// released is the paper as release 0.3 read it, or nil if that refused it.
	released func() *latex.Paper
}

// Read reads the paper whose main file is at path.
func Read(path string) (Source, error) {
	p, err := latex.Read(path)
	return Source{p, path, sync.OnceValue(func() *latex.Paper {
		released, _ := latex.ReadAsReleased(path)
		return released
	})}, err
}

// views are the paper with the labels tracked that are tied now, and with those that were when its
// text was recorded. So a new claim is no change to the section around its statement.
type views struct{ now, then latex.View }

type comparer struct {
	*Comparison
	Ties
	source         Source
	tied, recorded []string
	// ofClaims is for a claim's own label, and ofWords for the definitions.
	ofClaims, ofWords views
	// rows has one for each of the paper's statements.
	rows     []*Row
	defining map[string]*defining
	// seenBetter are the labels whose record is of less than is read now.
	seenBetter []string
}

// Compare gives each statement the claims and steps that have its label, or use its words.
func Compare(source Source, ties Ties) (*Comparison, error) {
	c := &comparer{source: source, Ties: ties, defining: map[string]*defining{}, Comparison: &Comparison{
		Notes: slices.Clone(source.Notes), Passages: map[string]*lemma.Passage{}, Definitions: claimfile.Digests{},
	}}
	c.tied, c.recorded = ties.labels()
	c.ofClaims = views{source.Tracking(c.tied), source.Tracking(c.recorded)}
	catalogue := claims.Catalogue()
	always := catalogueLabels(catalogue)
	c.ofWords = views{source.Tracking(slices.Concat(always, c.tied)), source.Tracking(slices.Concat(always, c.recorded))}
	for _, s := range source.Statements {
		c.rows = append(c.rows, &Row{
			Label: s.Label, Kind: s.Kind, Name: s.Name(), State: Unchecked, Claims: []string{}, File: s.File, Line: s.Line,
			StatementDigest: s.Digest, ProofDigest: s.ProofDigest,
		})
	}
	for _, t := range ties.claims {
		for _, line := range t.lines() {
			if err := c.compareStatement(line, t.file); err != nil {
				return nil, err
			}
		}
	}
	c.compareWords()
	c.compareOwnDefinitions()
	c.compareProse()
	c.noteWhatIsUnsure(unprovedIn(catalogue))
	c.finish()
	return c.Comparison, nil
}

// withLabel returns the places of the statements that have a label, or else of whatever has it.
func (c *comparer) withLabel(label string) (places []int) {
	for i, s := range c.source.Statements {
		if s.Label == label {
			places = append(places, i)
		}
	}
	if listed := slices.DeleteFunc(slices.Clone(places), func(i int) bool { return !c.source.Statements[i].IsListed }); len(listed) > 0 {
		return listed
	}
	return places
}

// missing returns the row of a label that is gone.
func (c *comparer) missing(label string) *Row {
	i := slices.IndexFunc(c.rows, func(row *Row) bool { return row.Label == label })
	if i < 0 {
		i, c.rows = len(c.rows), append(c.rows, &Row{Label: label, State: Missing, Claims: []string{}})
	}
	return c.rows[i]
}

func (c *comparer) compareStatement(line lemma.Claim, file string) error {
	present := new(line.Passage)
	if c.Passages[line.Name] = present; line.Label == "" {
		return nil
	}
	places := c.withLabel(line.Label)
	if len(places) == 0 {
		c.missing(line.Label).add(Missing, line.Name)
		return nil
	}
	s, row := c.source.Statements[places[0]], c.rows[places[0]]
	if len(places) > 1 {
		return fmt.Errorf("%s: the label %s is also at %s, so its claims could be about either", c.source.Statements[places[1]].Position, s.Label, s.Position)
	}
	row.StatementDigest = c.ofClaims.now.Digest(s)
	present.StatementDigest, present.ProofDigest = row.StatementDigest, s.ProofDigest
	if *present != line.Passage {
		addOnce(&c.Outdated, line.Name)
	}
	if line.StatementDigest == "" {
		c.note("%s has no record of the text of %s yet, so that counts as changed", line.Name, line.Label)
	}
	state := stateOf(line.Passage, s.ProofDigest, row.StatementDigest, c.ofClaims.then.Digest(s))
	if state != Same && c.areOwn && line.StatementDigest != "" && c.keeperOf(file).ProseDigests == "" {
		state = c.stateAsReleased(line.Passage, state)
	}
	row.add(state, line.Name)
	return nil
}

func stateOf(recorded lemma.Passage, proof string, texts ...string) State {
	switch {
	case !slices.Contains(texts, recorded.StatementDigest):
		return StatementChanged
	case recorded.ProofDigest != proof:
		return ProofChanged
	}
	return Same
}

// stateAsReleased is for a record that release 0.3 may have made, as it wrote no digests of prose.
// Any later record is held to all that is read now.
func (c *comparer) stateAsReleased(recorded lemma.Passage, now State) State {
	if c.source.released() == nil {
		return now
	}
	for _, s := range c.source.released().Statements {
		if then := stateOf(recorded, s.ProofDigest, s.Digest); s.Label == recorded.Label && slices.Index(States, then) < slices.Index(States, now) {
			if then == Same {
				addOnce(&c.seenBetter, s.Label)
			}
			return then
		}
	}
	return now
}

// noteWhatIsUnsure says where "same" may mean less than it seems to. It is told which labels
// are not expected to have a proof.
func (c *comparer) noteWhatIsUnsure(unproved []string) {
	if c.seenBetter != nil {
		c.note("lemmacheck now sees more of %s than when that was recorded, and cannot tell whether the new part has changed; read it, and give --accept",
			strings.Join(c.seenBetter, ", "))
	}
	for i, s := range c.source.Statements {
		if s.NeedsProof && s.ProofDigest == "" && len(c.rows[i].Claims) > 0 && !slices.Contains(unproved, s.Label) {
			c.note("%s: no proof of %s (%s) was found, so a change to one would not be put down to it", s.Position, s.Name(), s.Label)
		}
	}
	c.Notes = append(c.Notes, c.ofClaims.now.Doubts(c.tied)...)
	var unlabelled []string
	for _, t := range c.claims {
		if t.Label == "" && !t.OfPaper {
			unlabelled = append(unlabelled, t.Name)
		}
	}
	if unlabelled != nil {
		c.note("these claims have no label, so nothing ties them to the paper: %s", strings.Join(unlabelled, ", "))
	}
}

// finish keeps the rows that are listed or tied.
func (c *comparer) finish() {
	c.Statements = []*Row{}
	rests := c.dependents()
	for i, row := range c.rows {
		if row.State.IsStale() {
			row.Affects = c.affected(row, rests)
		}
		if row.State != Unchecked || len(row.Claims) > 0 || c.source.Statements[i].IsListed {
			c.Statements = append(c.Statements, row)
		}
	}
	if len(c.source.Statements) == 0 {
		c.note("%s has no numbered statement and no label; is it the main file?", c.source.path)
	}
}
