package schema_test

import (
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims/term/internal/schema"
)

var limits = schema.Limits{Tables: 2, Names: 2}

func TestKeysAreLoweredAndNamesAreNot(t *testing.T) {
	plain, err := schema.Check([]byte("[[Claim]]\nNAME = 'Big'\nConstants = { K = 2 }\n"), limits)
	if want := "[[claim]]\nname = 'Big'\nconstants = { K = 2 }\n"; err != nil || string(plain) != want {
		t.Errorf("got %q, %v", plain, err)
	}
}

func TestWhatTheDecoderWouldLetPassIsRefused(t *testing.T) {
	for rest, want := range map[string]string{
		"sentence = 'n > 1'":                  `line 2: unknown key "sentence"`,
		"max_n = '5'":                         "line 2: max_n takes a whole number",
		"constants = { k = { a = 1 } }":       "line 2: k takes a number",
		"constants.k.a = 1":                   "a name with a dot needs quotes",
		"constants = { a = 1, b = 2, c = 3 }": "may have 2 constants",
		"[[claim.step]]\n[[claim.step]]":      "line 3",
	} {
		if _, err := schema.Check([]byte("[[claim]]\n"+rest+"\n"), limits); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", rest, err, want)
		}
	}
}
