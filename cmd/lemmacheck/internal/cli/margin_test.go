//go:build integration

package cli_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

const marginPaper = `\newtheorem{lemma}{Lemma}
\begin{document}
Some words come first, and they run on for more than one line of the page, so that a paragraph has to be broken.
\begin{lemma}\label{lem:a}Alpha.\end{lemma}
\begin{lemma}[Titled]\label{lem:b_1}Beta.\end{lemma}
Then more words.\par\vspace{3cm}
\begin{lemma}Gamma. \label{lem:c} More.\end{lemma}
\vspace{2cm}Before a display
\begin{equation}\label{eq:d}\mbox{Delta}\end{equation}
\vspace{2cm}\par and another
\begin{ROWS}x &=& y\\ \mbox{Epsilon} &=& z\label{eq:e}\end{ROWS}
See \ref{lem:b_1} and \ref{eq:e}.
\end{document}
`

// marginClaims has the claim of each word of that paper, and its label.
var marginClaims = [][3]string{
	{"Alpha.", "first", "lem:a"}, {"Beta.", "second", "lem:b_1"}, {"Gamma.", "third", "lem:c"}, {"Delta", "fourth", "eq:d"}, {"Epsilon", "fifth", "eq:e"},
}

type place struct{ left, top, right float64 }

var pdfWord = regexp.MustCompile(`xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="[\d.]+">([^<]*)<`)

// setWords returns where pdflatex sets the last of each word.
func setWords(t *testing.T, dir, source string) map[string]place {
	t.Helper()
	must(t, os.WriteFile(filepath.Join(dir, "note.tex"), []byte(source), 0o666))
	words := map[string]place{}
	out := shell(t, dir, `rm -f note.aux; pdflatex -halt-on-error -interaction=nonstopmode note >&2 && pdftotext -bbox note.pdf -`)
	for _, m := range pdfWord.FindAllStringSubmatch(out, -1) {
		var at [3]float64
		for i := range at {
			at[i], _ = strconv.ParseFloat(m[i+1], 64)
		}
		words[m[4]] = place{at[0], at[1], at[2]}
	}
	return words
}

func TestIntegrationVerdictsStandInTheMargin(t *testing.T) {
	dir := t.TempDir()
	var file strings.Builder
	for _, c := range marginClaims {
		fmt.Fprintf(&file, "[[claim]]\nname = %q\nlabel = %q\nformula = 'n > 1'\n", c[1], c[2])
	}
	fmt.Fprintf(&file, "[[claim]]\nname = %q\nlabel = 'lem:c'\nformula = 'n > 2'\n", hostileName)
	must(t, os.WriteFile(filepath.Join(dir, "claims.toml"), []byte(file.String()), 0o666))
	run(t, 1, "check", "--file", filepath.Join(dir, "claims.toml"), "--out", dir)
	run(t, 0, "report", dir, "--format", "margin", "--out", filepath.Join(dir, "verdicts.tex"))
	for _, preamble := range []string{
		`\documentclass{article}NOTES`,
		`\documentclass{article}NOTES\usepackage{amsmath,amsthm,color,hyperref}`,
		`\documentclass{amsart}NOTES`,
		`\documentclass[twocolumn]{article}\usepackage{amsmath}NOTES`,
	} {
		rows := map[bool]string{true: "align", false: "eqnarray"}[strings.Contains(preamble, "ams")]
		source := preamble + strings.ReplaceAll(marginPaper, "ROWS", rows)
		plain := setWords(t, dir, strings.Replace(source, "NOTES", "", 1))
		noted := setWords(t, dir, strings.Replace(source, "NOTES", `\input{verdicts}`, 1))
		if _, found := noted["refuted"]; !found {
			t.Errorf("%s: no note says refuted", preamble)
		}
		for _, c := range marginClaims {
			word, note := noted[c[0]], noted[c[1]+":"]
			hasMoved := math.Hypot(word.left-plain[c[0]].left, word.top-plain[c[0]].top) > 0.01
			inMargin := note.left > plain["See"].left+300 || note.right < plain["See"].left
			if hasMoved || note.left <= 0 || !inMargin || math.Abs(note.top-word.top) > 16 {
				t.Errorf("%s: %s was at %v, and is at %v with its note at %v", preamble, c[0], plain[c[0]], word, note)
			}
		}
		const threeLines = 21
		if gap := noted["second:"].top - noted["first:"].top; gap < threeLines {
			t.Errorf("%s: two notes are %.1f apart", preamble, gap)
		}
	}
	if out, _ := run(t, 0, "paper", filepath.Join(dir, "note.tex"), "--file", filepath.Join(dir, "claims.toml"), "--accept"); !strings.Contains(out, "5 same") {
		t.Error(out)
	}
}
