package syntax

// LaTeX becomes the same lexemes as plain text. A command that takes arguments keeps its
// backslash, and the parser reads it.

import (
	"regexp"
	"strings"
)

// commands gives the lexeme of each LaTeX command that has one.
var commands = ByEachWord(map[string]string{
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
	words := map[string]string{`\ell`: "l", `\Ex`: "E", `\varepsilon`: "epsilon", `\varphi`: "phi", `\varrho`: "rho"}
	for word := range strings.FieldsSeq(`log ln min max sum Pr type Type alpha beta gamma delta epsilon zeta eta theta
		kappa lambda mu nu xi pi rho sigma tau phi chi psi omega Delta`) {
		words[`\`+word] = word
	}
	return words
}()

// ByEachWord indexes a table whose keys are lists of words with spaces between them.
func ByEachWord(lists map[string]string) map[string]string {
	index := map[string]string{}
	for words, value := range lists {
		for word := range strings.FieldsSeq(words) {
			index[word] = value
		}
	}
	return index
}

var phrases = []Phrase{NewPhrase(`\`, `\\not =`, "≠"), NewPhrase(`\`, `\\not \\in\b`, "∉")}

// phraseAt returns the phrase that source starts with, if any, and its lexeme.
func (n *Notation) phraseAt(source string) (raw, text string) {
	for _, list := range [][]Phrase{n.Phrases, phrases} {
		for _, p := range list {
			if raw = p.find(source); raw != "" {
				return raw, p.text
			}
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
