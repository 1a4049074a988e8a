package latex_test

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestWhatCannotBeToldIsNoted(t *testing.T) {
	for s, want := range map[source]string{
		`<QED><A>`:                                    "this proof is given to no statement",
		`<A><QED><QED>`:                               "this proof comes after another",
		`<A>\begin{why}So.\end{why}`:                  "this environment is taken for the proof of the lemma at",
		`\ifpdf<A>\fi`:                                "this lemma is in a branch",
		`\ifthenelse{\isodd{1}}{<A>}{}`:               "the statements of both are read",
		`\InputIfFileExists{none}{}{}`:                `\InputIfFileExists{none} is passed over`,
		`\usepackage{../signs} body <A>`:              "../signs.sty is passed over",
		`\def\get#1.{\input{#1}}\get one.`:            `\get may put in a file`,
		`\ifpdf\excludecomment{x}\fi\begin{x}\end{x}`: `whether \begin{x} is switched off`,

		`\begin{lemma}\label{a}\ifpdf 1\else 2\fi\end{lemma}`:                       `which branch of this \ifpdf`,
		`\begin{lemma}\label{a}\lstinputlisting{walk.go}\end{lemma}`:                `the file of this \lstinputlisting is not read`,
		`\def\x#1.{\csname#1\endcsname}\begin{lemma}\label{a}\x y.\end{lemma}`:      `\x makes the name of a macro`,
		"\\usepackage{own} body <A>\n-- own.sty --\n\\def\\x{":                      "the rest of own.sty is not followed",
		"\\documentclass{own} body \\x<A>\n-- own.cls --\n\\def\\x{\\begin{quote}}": "the macros of the class are not followed",
		`\excludecomment{x}\begin{x}\end {x}`:                                       "only plain statements",

		`\def\get#1.{\subinputfrom{p/}{#1}}\get one.`: `\get may put in a file`,
		`\def\get#1.{\verbatiminput{#1}}\get one.`:    `\get may put in a file`,
		`\usepackage{own} body \begin{lemma}\label{a}\get one.\end{lemma}` + "\n-- own.sty --\n" + `\def\get#1.{\input{#1}}`: `\get may put in a file`,

		`<A><QED>\ifpdf 1\fi\lstinputlisting{walk.go}`:                "",
		`<A>\section{Proof of Lemma \ref{a}}<QED>`:                    "",
		`<A>\begin{proof}<B><QED>\end{proof}`:                         "",
		`<A>\begin{proofsketch}Short.\end{proofsketch}<QED>`:          "",
		`\usepackage{amsmath}\IfFileExists{none.tex}{}{} body <A><B>`: "",
	} {
		p := s.read(t, before)
		notes := strings.Join(append(p.Notes, p.Tracking(nil).Doubts(labelsOf(p))...), "\n")
		if !strings.Contains(notes, want) || want == "" && notes != "" {
			t.Errorf("%s\ngot %q, want %q", s, notes, want)
		}
	}
}

func TestTheRestIsAllThatNoOtherDigestCovers(t *testing.T) {
	for s, want := range map[source]string{
		`<A><P>`:                                 "main.tex",
		`<A><QED><P>`:                            "main.tex",
		`<A><B>\begin{proof}<P>\end{proof}`:      "main.tex",
		`<A>\begin{proof}[<P>]Plain.\end{proof}`: "main.tex",
		`\strange\bound{‹2|3›} body <A>`:         "main.tex",
		`\newif\iflong body <A>\iflong<P>\fi`:    "main.tex",
		`\ifthenelse{1=1}{<A><P>}{}`:             "main.tex",
		`<A>\proof Plain.\qed <P>`:               "main.tex",
		`\def\two#1#2{#2#1}\two{<P>}{<A>}`:       "main.tex",
		`\def\two#1#2{#1#2}\two{<A>}{<P>}`:       "main.tex",
		`\def\mid#1#2#3{#1#3}\mid{\begin{lemma}\label{a}}{}{\end{lemma}}<P>`: "main.tex",

		`\setcounter{c}{‹2|3›} body \begin{lemma}\label{a}\arabic{c}\end{lemma}`: "main.tex",

		"<A>\\input{one}\n-- one.tex --\n<P>":            "one.tex",
		"\\usepackage{own} body <A>\n-- own.sty --\n<P>": "own.sty",
		`\begin{lemma}\label{a}<P>\end{lemma}`:           "",
		`<A>\begin{proof}<P>\end{proof}`:                 "",
		`<A>\paragraph{Proof.}<P>\section{More}`:         "",
		`\section{One}\label{a}<P>`:                      "",
		"<A>Text‹ |\n  ›here. % <P>":                     "",
		`<A>‹|\iffalse Old.\fi›`:                         "",
		`Text.‹<A>|›More.‹|<A>›`:                         "",
		`\excludecomment{x} body <A>\begin{x}<P>\end{x}`: "",
	} {
		rest := func(when string) map[string]string {
			digests := map[string]string{}
			for path, digest := range s.read(t, when).Tracking([]string{"a"}).Rest([]string{"a"}) {
				digests[filepath.Base(path)] = digest
			}
			return digests
		}
		was, is := rest(before), rest(after)
		maps.DeleteFunc(is, func(file, digest string) bool { return was[file] == digest })
		if got := strings.Join(slices.Sorted(maps.Keys(is)), ", "); got != want {
			t.Errorf("%s\ngot %q, want %q", s, got, want)
		}
	}
}
