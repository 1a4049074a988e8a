package lemma

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"
)

// Passage ties a claim to a statement in the LaTeX source of a paper.
type Passage struct {
	// Label is that of the statement or equation, such as lem:domination.
	Label string `json:"label,omitempty"`
	// The digests are of the text that the claim was written against, as the command paper
	// gives them. That of the proof is empty if there was none.
	StatementDigest string `json:"statement_digest,omitempty"`
	ProofDigest     string `json:"proof_digest,omitempty"`
	// These are lists of the form "name=digest, name=digest". The first has the labels that
	// define the claim's words. The second is kept for a whole claim file, and has each file of
	// the paper for what no other digest covers.
	DefinitionDigests string `json:"-"`
	ProseDigests      string `json:"-"`
}

const maxLabel = 200 // bytes

var (
	digest  = regexp.MustCompile(`^([0-9a-f]{16})?$`)
	digests = regexp.MustCompile(`^([^,]+=[0-9a-f]{16}(,|$))*$`)
)

// CheckPassage refuses a malformed digest, and a label that TeX would take for more than a name.
func CheckPassage(p Passage) error {
	isSpecial := func(c rune) bool { return !unicode.IsPrint(c) || strings.ContainsRune(`\{}%#"`, c) }
	switch label := p.Label; {
	case len(label) > maxLabel, label != strings.TrimSpace(label), strings.ContainsFunc(label, isSpecial), strings.Contains(label, "^^"):
		return fmt.Errorf(`%.40q is no label; write what is inside \label{…}, such as "lem:domination"`, label)
	case !digest.MatchString(p.StatementDigest), !digest.MatchString(p.ProofDigest):
		return errors.New("a digest, which is the checksum of a text of the paper, has 16 hexadecimal digits; delete it, and paper --accept writes it again")
	case !digests.MatchString(p.DefinitionDigests), !digests.MatchString(p.ProseDigests):
		return errors.New("definition_digests and prose_digests are lists of name=digest; delete the line, and paper --accept writes it again")
	}
	return nil
}
