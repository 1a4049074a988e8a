package paper

// The text that defines the words of a claim.

import (
	"maps"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper/latex"
)

// defining is the text at a label, with any proof, since that may define a word too.
type defining struct {
	row       *Row
	now, then string
}

// definingAt returns nil if the paper lacks the label.
func (c *comparer) definingAt(label string) *defining {
	if d, known := c.defining[label]; known {
		return d
	}
	places := c.withLabel(label)
	var statements []latex.Statement
	for _, i := range places {
		statements = append(statements, c.source.Statements[i])
	}
	if c.defining[label] = nil; len(places) > 0 {
		row := c.rows[places[0]]
		row.IsOnlyUsed = len(row.Claims) == 0
		c.defining[label] = &defining{row, c.ofWords.now.DigestWithProofs(statements), c.ofWords.then.DigestWithProofs(statements)}
	}
	return c.defining[label]
}

func (d *defining) stateOf(recorded string) State {
	if recorded == d.now || recorded == d.then {
		return Same
	}
	return DefinitionChanged
}

// compareWords is for those of the language. Another paper than the catalogue's need not have
// their labels, and no earlier release has recorded their text.
func (c *comparer) compareWords() {
	var unrecorded []string
	for _, t := range c.claims {
		present := claimfile.Digests{}
		for _, label := range slices.Sorted(maps.Keys(t.uses)) {
			d, recorded := c.definingAt(label), t.defined[label]
			switch {
			case d == nil && recorded == "":
				addOnce(&c.Absent, label)
				continue
			case d == nil:
				c.missing(label).add(Missing, t.Name)
				addOnce(&c.missing(label).Words, t.uses[label]...)
				continue
			case recorded == "":
				d.row.add(Unchecked, t.Name)
				addOnce(&unrecorded, label)
			default:
				d.row.add(d.stateOf(recorded), t.Name)
			}
			addOnce(&d.row.Words, t.uses[label]...)
			present[label] = d.now
		}
		if c.Passages[t.Name].DefinitionDigests = present.String(); !maps.Equal(present, t.defined) {
			addOnce(&c.Outdated, t.Name)
		}
	}
	if unrecorded != nil && c.areOwn {
		c.note("words of the claims are defined at %s, and a change there is not seen until that text is recorded; read it, and give --accept",
			strings.Join(unrecorded, ", "))
	}
}

// compareOwnDefinitions is for a user's, which are held to their labels as claims are.
func (c *comparer) compareOwnDefinitions() {
	for _, own := range c.definitions {
		if own.Label == "" {
			continue
		}
		d := c.definingAt(own.Label)
		if d == nil {
			c.missing(own.Label).add(Missing, c.usersOf(own)...)
			addOnce(&c.missing(own.Label).Words, own.Word())
			continue
		}
		d.row.add(d.stateOf(own.Digest), c.usersOf(own)...)
		addOnce(&d.row.Words, own.Word())
		if c.Definitions[own.Label] = d.now; own.Digest != d.now {
			addOnce(&c.Outdated, own.Name)
		}
		if own.Digest == "" {
			c.note("the definition %s has no record of the text of %s yet, so that counts as changed", own.Name, own.Label)
		}
	}
}

// usersOf returns the claims that have a word. One of the core may reach any.
func (c *comparer) usersOf(own lemma.Definition) (names []string) {
	_, isOfCore := term.InThePaper(own)
	hasIt := func(line lemma.Claim) bool {
		return slices.ContainsFunc(line.Definitions, func(d lemma.Definition) bool { return d.Word() == own.Word() })
	}
	for _, t := range c.claims {
		if isOfCore || slices.ContainsFunc(t.lines(), hasIt) {
			names = append(names, t.Name)
		}
	}
	return names
}
