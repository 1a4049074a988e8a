package typeset

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"
)

// mathSymbols are the characters that LaTeX knows only as commands in math mode.
var mathSymbols = map[rune]string{
	'≤': `\le`, '≥': `\ge`, '≠': `\ne`, '≈': `\approx`, '⇒': `\Rightarrow`, '⇔': `\Leftrightarrow`, '→': `\to`, '∈': `\in`, '¬': `\neg`,
	'·': `\cdot`, '×': `\times`, '−': `-`, '√': `\surd`, 'Σ': `\Sigma`, '′': `{}'`, '²': `{}^2`, '~': `\sim`, '…': `\ldots`,
	'⌊': `\lfloor`, '⌋': `\rfloor`, '⌈': `\lceil`, '⌉': `\rceil`, '<': `<`, '>': `>`, '|': `|`, '\\': `\backslash`,
	'ρ': `\rho`, 'σ': `\sigma`, 'λ': `\lambda`, 'π': `\pi`, 'τ': `\tau`, 'ℓ': `\ell`, '{': `\{`, '}': `\}`,
}

// LaTeXText escapes text. A character that pdflatex may lack is written as its
// code point, so that any text compiles.
func LaTeXText(text string) string {
	var b strings.Builder
	for _, c := range Printable(text) {
		switch symbol, isMath := mathSymbols[c]; {
		case isMath:
			b.WriteString(`\ensuremath{` + symbol + `}`)
		case strings.ContainsRune("#$%&_", c):
			b.WriteString(`\` + string(c))
		case c == '–':
			b.WriteString("--")
		case c == '^':
			b.WriteString(`\^{}`)
		case c == '"':
			b.WriteString(`''`)
		case strings.ContainsRune("[]*-`", c):
			b.WriteString("{" + string(c) + "}") // not an option of \\, nor a ligature
		case c < utf8.RuneSelf || strings.ContainsRune(accented, c):
			b.WriteRune(c)
		default:
			fmt.Fprintf(&b, "(U+%04X)", c)
		}
	}
	return b.String()
}

const accented = "áàâäãåçčďéèêëěíìîïňñóòôöõøřšťúùûüůýžÁÀÂÄÅÇČÉÈÍÑÓÖÕØŘŠÚÜŽß"

var latexPower = regexp.MustCompile(`\b2\\\^\{\}(\d+)`)

var latexScript = regexp.MustCompile(`(\b[BWri]|\\ensuremath\{\\lambda\})\\_(\d+|[ijk])\b`)

// LaTeXScripts is [LaTeXText], with names such as B_2 and r_j subscripted and powers of
// two raised.
func LaTeXScripts(text string) string {
	return latexPower.ReplaceAllString(latexScript.ReplaceAllString(LaTeXText(text), `\ensuremath{${1}_{${2}}}`), `\ensuremath{2^{${1}}}`)
}

// LaTeX returns a statement with its formulas in math mode.
func LaTeX(source string) string {
	return statement(source, LaTeXText, func(atoms []atom) string { return `\(` + latexMath(atoms) + `\)` })
}

func latexMath(atoms []atom) string {
	var b strings.Builder
	for _, a := range atoms {
		first, _ := utf8.DecodeRuneInString(a.text)
		switch symbol, known := mathSymbols[first]; {
		case a.children != nil && a.text == "(":
			b.WriteString("(" + latexMath(a.children) + ")")
		case a.children != nil && a.text == "√":
			b.WriteString(`\sqrt{` + latexMath(a.children[0].bare()) + "}")
		case a.children != nil:
			b.WriteString("{" + latexMath(a.children[:1]) + "}" + a.text + "{" + latexMath(a.children[1].bare()) + "}")
		case slices.Contains(connectives, a.text):
			b.WriteString(`\mathrel{\mbox{` + a.text + "}}")
		case a.isWord():
			b.WriteString(`\mathop{\mbox{` + LaTeXText(a.text) + `}}\nolimits `)
		case known:
			b.WriteString(symbol + " ")
		case first < utf8.RuneSelf && !strings.ContainsAny(a.text, "#$%&_^\"`"):
			b.WriteString(a.text + " ")
		default:
			b.WriteString(`\mbox{` + LaTeXText(a.text) + "}")
		}
	}
	return b.String()
}
