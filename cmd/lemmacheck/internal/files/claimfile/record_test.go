package claimfile

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
)

func TestRecordLeavesAllElseAlone(t *testing.T) {
	const s, p, old = "1111111111111111", "2222222222222222", "0000000000000000"
	passages := map[string]*lemma.Passage{
		"a":   {Label: "x", StatementDigest: s, ProofDigest: p},
		"b/c": {Label: "y", StatementDigest: s},
	}
	// What stands in ‹ › is only there before, and what stands in « » only afterwards.
	for name, text := range map[string]string{
		"added":      "# Mine.\n[[claim]]\n  name = 'a'\n  label = 'x' # the lemma«\n  statement_digest = \"S\"\n  proof_digest = \"P\"»\n\n  formula = 'n > 1'\n",
		"replaced":   "[[Claim]]\nPROOF_DIGEST   = ‹'O'›«\"P\"» # keep\nname = 'a'\nstatement_digest=‹\"O\"›«\"S\"»\nformula = '''\nn > 1'''\nlabel = 'x'",
		"last line":  "[[claim]]\nname = 'a'\nformula = 'n > 1'\nlabel = 'x'«\nstatement_digest = \"S\"\nproof_digest = \"P\"»",
		"Windows":    "\ufeff[[claim]]\r\nname = 'a'«\r\nlabel = \"x\"\r\nstatement_digest = \"S\"\r\nproof_digest = \"P\"»\r\nbuiltin = 'boxes'\r\n",
		"proof gone": "[[claim]]\nname = 'b'\nformula = 'n > 1'\n[claim.constants]\nlabel = 1\n[[claim.step]]\nname = 'c'\nformula = 'n > 1'\nlabel = 'y'\nstatement_digest = 'S'\nproof_digest = ‹'O'›«\"\"»\n",
		"inline": "claim = [\n{name = 'b', formula = 'n > 1', step = [{name = 'c', label = 'y'«, statement_digest = \"S\"», formula = 'n > 0'}]},\n" +
			"{name = 'a', formula = 'n > 1', label = 'x'«, statement_digest = \"S\", proof_digest = \"P\"»}]\n",
	} {
		text = strings.NewReplacer(`'S'`, `'`+s+`'`, `"S"`, `"`+s+`"`, `"P"`, `"`+p+`"`, `'O'`, `'`+old+`'`, `"O"`, `"`+old+`"`).Replace(text)
		before, after := keeping(text, "‹", "›", "«", "»"), keeping(text, "«", "»", "‹", "›")
		for _, from := range []string{before, after} {
			if got, err := Record([]byte(from), passages, nil); err != nil || string(got) != after {
				t.Errorf("%s: got %v\n%s\nwant\n%s", name, err, got, after)
			}
		}
	}
	if _, err := Record([]byte("\xff\xfe[\x00"), passages, nil); err == nil || !strings.Contains(err.Error(), "UTF-8") {
		t.Errorf("UTF-16: got %v", err)
	}
}

// keeping drops the first two marks, and the other two with what is between them.
func keeping(text, keptOpen, keptClose, open, closing string) string {
	for {
		before, rest, found := strings.Cut(text, open)
		if !found {
			return strings.NewReplacer(keptOpen, "", keptClose, "").Replace(text)
		}
		_, after, _ := strings.Cut(rest, closing)
		text = before + after
	}
}
