package claimfile

import (
	"maps"
	"regexp"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/term"
)

var (
	tightComma = regexp.MustCompile(`,(\d)`)
	bracedLog  = regexp.MustCompile(`(?:log2?|ln)(?:\s*[_^]\s*(?:\{[^{}]*\}|\\?\w+))*\s*\{`)
)

// respelled migrates a saved definition. Up to version 0.2, max(n, 1,000) had three arguments,
// and in 0.3 \log{n}^2 was a square. The parser now refuses both, so they are written as they were read.
func respelled(d term.Named, constants []string) term.Named {
	if len(d.Definitions) > 0 {
		return d // it is of a later version
	}
	constants = slices.AppendSeq(slices.Clip(constants), maps.Keys(d.Constants))
	respell := func(formula string) string {
		for _, mend := range []func(string) string{withLogsInParentheses, withSpacedCommas} {
			if other := mend(formula); other != formula && !parses(formula, constants) {
				formula = other
			}
		}
		return formula
	}
	d.Formula, d.Hypotheses, d.Steps = respell(d.Formula), maps.Clone(d.Hypotheses), slices.Clone(d.Steps)
	for name, formula := range d.Hypotheses {
		d.Hypotheses[name] = respell(formula)
	}
	for i := range d.Steps {
		d.Steps[i] = respelled(d.Steps[i], constants)
	}
	return d
}

func parses(formula string, constants []string) bool {
	_, err := term.Parse(formula, constants)
	return err == nil
}

func withSpacedCommas(formula string) string { return tightComma.ReplaceAllString(formula, ", $1") }

func withLogsInParentheses(formula string) string {
	text := []byte(formula)
	for _, match := range bracedLog.FindAllStringIndex(formula, -1) {
		opening, depth := match[1]-1, 0
		for i := opening; i < len(formula); i++ {
			if depth += map[byte]int{'{': 1, '}': -1}[formula[i]]; depth == 0 {
				text[opening], text[i] = '(', ')'
				break
			}
		}
	}
	return string(text)
}
