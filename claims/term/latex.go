package term

// LaTeX becomes the same lexemes as plain text. A command that takes arguments keeps its
// backslash, and the parser reads it.

import (
	"regexp"
	"strings"
)

// commands gives the lexeme of each LaTeX command that has one.
var commands = byEachWord(map[string]string{
	`\le \leq \leqslant \leqq`: "≤", `\ge \geq \geqslant \geqq`: "≥", `\lt`: "<", `\gt`: ">", `\ne \neq`: "≠", `\coloneqq`: "=",
	`\cdot \times \ast`: "*", `\div`: "/", `\bmod \mod`: "mod",
	`\land \wedge`: "and", `\lor \vee`: "or", `\neg \lnot`: "not",
	`\to \implies \Rightarrow \Longrightarrow \rightarrow \longrightarrow`:         "⇒",
	`\iff \Leftrightarrow \Longleftrightarrow \leftrightarrow \longleftrightarrow`: "⇔",
	`\forall`: "forall", `\exists`: "exists", `\in`: "in", `\notin`: "∉", `\colon`: ":", `\dots \ldots \cdots \dotsc`: "..",
	`\lfloor`: "⌊", `\rfloor`: "⌋", `\lceil`: "⌈", `\rceil`: "⌉", `\mid \vert \lvert \rvert`: "|",
	`\lbrack`: "[", `\rbrack`: "]", `\{ \lbrace`: `\{`, `\} \rbrace`: `\}`, `\#`: "#",
	`\frac \tfrac \dfrac`: `\frac`, `\binom \tbinom \dbinom`: `\binom`, `\sqrt`: `\sqrt`,
})

// wordCommands are those that stand for a name, and so may have a subscript or a prime.
var wordCommands = func() map[string]string {
	words := map[string]string{`\ell`: "l", `\Ex`: "E", `\OPT`: "opt", `\varepsilon`: "epsilon", `\varphi`: "phi", `\varrho`: "rho"}
	for word := range strings.FieldsSeq(`log ln min max sum Pr type Type alpha beta gamma delta epsilon zeta eta theta
		kappa lambda mu nu xi pi rho sigma tau phi chi psi omega Delta`) {
		words[`\`+word] = word
	}
	return words
}()

func byEachWord(lists map[string]string) map[string]string {
	index := map[string]string{}
	for words, value := range lists {
		for word := range strings.FieldsSeq(words) {
			index[word] = value
		}
	}
	return index
}

// phrase is a pattern of several tokens that is one lexeme.
type phrase struct {
	pattern *regexp.Regexp
	text    string
}

func phraseOf(pattern, text string) phrase {
	return phrase{regexp.MustCompile(`^(?:` + strings.ReplaceAll(pattern, " ", `\s*`) + `)`), text}
}

// The letters of the surrogate set and the surrogate boxes of Lemma 7.
const surrogateSet, surrogateBox = "S̃", "B̃"

const allScales = `(?:\\Aall\b|\{ \\Aall \}|\{ A_\{ (?:\\[a-z]+\{all\}|all) \} \})`

var phrases = []phrase{
	phraseOf(`(?:\\Queries|Q)_`+allScales, "queries"),
	phraseOf(`(?:\\Ex|\\mathbb\{E\}) \[ \\(?:text|mathrm)\{rounds\} \]`, "rounds"),
	phraseOf(`\\(?:bar|overline) (?:p\b|\{ p \})|p\x{304}`, "pr_epoch"),
	phraseOf(`\\(?:wide)?tilde (?:S|\{ S \})`, surrogateSet),
	phraseOf(`\\(?:wide)?tilde (?:B|\{ B \})`, surrogateBox),
	phraseOf(`\\not =`, "≠"),
	phraseOf(`\\not \\in\b`, "∉"),
}

// phraseStarts has the first character of each phrase, so that other text is spared the patterns.
const phraseStarts = `\Qp`

// phraseAt returns the phrase that source starts with, if any, and its lexeme.
func phraseAt(source string) (raw, text string) {
	if !strings.ContainsAny(source[:1], phraseStarts) {
		return "", ""
	}
	for _, p := range phrases {
		if raw = p.pattern.FindString(source); raw != "" {
			return raw, p.text
		}
	}
	return "", ""
}

var (
	command = regexp.MustCompile(`(?s)^\\(?:[A-Za-z]+|.?)`)
	// font is a command whose argument is read as it stands.
	font = regexp.MustCompile(`^\\(?:text(?:rm|it|tt|sf|sc|up|normal)?|math(?:rm|it|sf|tt|bf|bb)|operatorname\*?|mbox)\s*\{([^{}]*)\}`)
	// layout changes how a formula looks, and not what it says.
	layout = regexp.MustCompile(`^(?:\\(?:left|right)\.|\\(?:label|tag)\{[^{}]*\}|\\[,;:!>\s]|~)`)
	// parting is layout that ends a product, so that two formulas are not multiplied.
	parting = regexp.MustCompile(`^(?:\$|\\[\[\]()]|\\\\(?:\[\w+\])?\s*(?:&|$)|&|(?:\\\\\s*)?\\(?:begin|end)\{(?:equation|align|aligned|gather|multline|split|displaymath|math)\*?\})`)

	layoutCommands = strings.Fields(`\left \right \middle \big \Big \bigg \Bigg \bigl \Bigl \biggl \Biggl \bigr \Bigr \biggr \Biggr \bigm \Bigm
		\displaystyle \textstyle \limits \nolimits \qedhere \nonumber \notag \allowbreak`)
	partingCommands = []string{`\quad`, `\qquad`}
)
