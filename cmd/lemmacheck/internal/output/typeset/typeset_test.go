package typeset_test

import (
	"errors"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

func TestFormulas(t *testing.T) {
	const statement = "If <b> $λ_j ≤ √(2^(i + 1))$."
	if got, want := typeset.LaTeX(statement), `If \ensuremath{<}b\ensuremath{>} \({\lambda }_{j }\le \sqrt{{2 }^{i + 1 }}\).`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for _, want := range []string{"If &lt;b&gt; <math>", "<msub><mrow><mi>λ</mi></mrow><mrow><mi>j</mi></mrow></msub>", "<msqrt><mrow><msup>"} {
		if got := string(typeset.HTML(statement)); !strings.Contains(got, want) {
			t.Errorf("%s lacks %s", got, want)
		}
	}
}

func TestShellWordsComeBackWhole(t *testing.T) {
	words := []string{"", "a b", "it's", "$(false) `false` ; \\ * ~ #", "two\nlines", "-x=1"}
	out, err := exec.CommandContext(t.Context(), "sh", "-c", `printf '%s\0' `+typeset.Shell(words...)).Output()
	if errors.Is(err, exec.ErrNotFound) {
		t.Skip("there is no sh")
	}
	if want := strings.Join(words, "\x00") + "\x00"; err != nil || string(out) != want {
		t.Errorf("got %q, %v", out, err)
	}
}

func FuzzTextStaysText(f *testing.F) {
	for _, seed := range []string{"$<script>$<img>", "$a^_(√$", "$\\input{x}^^5c%$ \\end{document}", "$(()$)$"} {
		f.Add(seed)
	}
	tag, ours := regexp.MustCompile(`<[^>]*>?`), regexp.MustCompile(`^</?(m(ath|row|i|n|o|space|sqrt|sub|sup)|wbr)( [a-z]+="[\w.]+")*>$`)
	f.Fuzz(func(t *testing.T, text string) {
		for _, found := range tag.FindAllString(string(typeset.HTML(text)), -1) {
			if !ours.MatchString(found) {
				t.Errorf("%q gives the tag %s", text, found)
			}
		}
		latex := strings.NewReplacer(`\{`, "", `\}`, "", `\%`, "").Replace(typeset.LaTeX(text))
		if strings.Count(latex, "{") != strings.Count(latex, "}") || strings.Contains(latex, "%") || strings.Contains(latex, "^^") || strings.Contains(latex, `\end`) {
			t.Errorf("%q gives %s", text, latex)
		}
	})
}
