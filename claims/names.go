package claims

import (
	"regexp"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

// nameOf returns the name of the claim that stands at a place or a label of the paper, such
// as "Lemma 5" or lem:domination. Any other text is returned as it is.
func nameOf(text string) string {
	var found []lemma.Claim
	for _, c := range withoutProofs() {
		isStatement := c.Reading == "" && !strings.HasPrefix(c.Place, "Step of")
		if plainPlace(c.Place) == plainPlace(text) || c.Label == text && text != "" && isStatement {
			found = append(found, c)
		}
	}
	// A literal reading comes after the claim that shares its section.
	if len(found) == 1 || len(found) > 1 && found[0].Reading == "" && found[1].Reading != "" {
		return found[0].Name
	}
	return text
}

var (
	aroundNumber = regexp.MustCompile(`[\s~()\x{a0}_-]+`)
	shortKind    = regexp.MustCompile(`^(lem|thm|cor|prop|obs|rem|eq|sec)\.?(\d)`)
	kinds        = map[string]string{
		"lem": "lemma", "thm": "theorem", "cor": "corollary", "prop": "proposition", "obs": "observation", "rem": "remark", "eq": "equation", "sec": "section",
	}
)

// plainPlace makes "Eq. (1)" and "equation 1" the same.
func plainPlace(text string) string {
	text = aroundNumber.ReplaceAllString(strings.ToLower(text), "")
	if m := shortKind.FindStringSubmatch(text); m != nil {
		return kinds[m[1]] + text[len(m[0])-len(m[2]):]
	}
	return text
}
