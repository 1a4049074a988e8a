package latex_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper/latex"
)

// edited reads a copy of the sample, in which each edit has replaced some text of any file.
func edited(t *testing.T, edits ...string) (*latex.Paper, error) {
	t.Helper()
	dir, used := t.TempDir(), map[string]bool{}
	for _, name := range []string{"main.tex", "house.sty", "parts/macros.tex", "parts/tails.tex"} {
		data, err := os.ReadFile(filepath.Join("testdata", name))
		must(t, err)
		text := string(data)
		for i := 0; i < len(edits); i += 2 {
			used[edits[i]] = used[edits[i]] || strings.Contains(text, edits[i])
			text = strings.ReplaceAll(text, edits[i], edits[i+1])
		}
		must(t, os.MkdirAll(filepath.Join(dir, "parts"), 0o777))
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666))
	}
	for old, found := range used {
		if !found {
			t.Fatalf("the sample lacks %q", old)
		}
	}
	return latex.Read(filepath.Join(dir, "main.tex"))
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Claim files hold these digests, so they must never change.
func TestTheSampleKeepsItsStatementsAndDigests(t *testing.T) {
	p, err := latex.Read("testdata/main.tex")
	must(t, err)
	var got []string
	for _, s := range p.Statements {
		got = append(got, strings.TrimSpace(fmt.Sprint(s.Position, " ", s.Name(), " ", s.Label, " ", s.Digest, " ", s.ProofDigest)))
	}
	want := []string{
		"testdata/main.tex:12 Section 1 sec:walks",
		"testdata/main.tex:15 Theorem 1.1 thm:cost 7991eefd042a1a04 e2e4d5eee17a4fd3",
		"testdata/main.tex:19 Lemma 1.2 lem:length 74acaac765fabd79 508c18c561547492",
		"testdata/main.tex:23 Remark 1  72600200dcb93a32 508c18c561547492",
		"testdata/main.tex:26 Equation (1) eq:repeat 9e87ae66eb4daba3",
		"testdata/parts/tails.tex:1 Lemma 1.3 lem:tail 8c93e743078205c1 f75237cc60c10ee6",
		"testdata/parts/tails.tex:1 Lemma 1.3 item:first 8c93e743078205c1 f75237cc60c10ee6",
	}
	if diff := cmp.Diff(want, got); diff != "" || p.Notes != nil {
		t.Error(diff, p.Notes)
	}
}

// changes names each labelled statement and proof that differs.
func changes(before, after *latex.Paper) string {
	was := map[string]latex.Statement{}
	for _, s := range before.Statements {
		was[s.Label] = s
	}
	var list []string
	for _, s := range after.Statements {
		switch old, known := was[s.Label]; {
		case s.Label == "", !s.IsListed:
		case !known:
			list = append(list, "+"+s.Label)
		case old.Digest != s.Digest:
			list = append(list, s.Label)
		case old.ProofDigest != s.ProofDigest:
			list = append(list, "proof of "+s.Label)
		}
	}
	return strings.Join(list, ", ")
}

const (
	deferred  = "\\begin{proof}[Proof of Theorem~\\ref{thm:cost}, using Lemma~\\ref{lem:length}]\nQuery each of the vertices once.\n\\end{proof}"
	bareProof = "\\begin{proof}Query each of the vertices once.\\end{proof}"
	newLemma  = `\begin{lem}\label{lem:new}New.\end{lem}`
	prose     = "Every walk ends"
)

func TestWhatIsAChange(t *testing.T) {
	before, err := edited(t)
	must(t, err)
	for name, c := range map[string]struct {
		want  string
		edits []string
	}{
		"rewrapped":           {"", []string{"more than ", "more\n  than\n", "ends in", "ends\nin"}},
		"CRLF":                {"", []string{"\n", "\r\n"}},
		"CR":                  {"", []string{"\n", "\r"}},
		"comments":            {"", []string{"by the pigeons", `\end{thm} {`, "steps,", "ste% a note\nps,"}},
		"commented out":       {"", []string{"No walk", `No \iffalse long \ifx a b\fi\fi walk \begin{comment}%\end{lem}\end{comment}`}},
		"prose":               {"", []string{prose, "Each walk ends"}},
		"unused macro":        {"", []string{`{\unused}{0}`, `{\unused}{\unused}`}},
		"renamed macro":       {"", []string{`\longest`, `\most`}},
		"macro by def":        {"", []string{`\newcommand{\size}`, `\def\size`}},
		"renamed kind":        {"", []string{"{thm}", "{theo}"}},
		"plain input":         {"", []string{`\input{parts/macros}`, `\input parts/macros.tex`}},
		"proof moved":         {"", []string{deferred, "", `\end{thm}`, `\end{thm}` + bareProof}},
		"provided":            {"", []string{prose, `\providecommand{\size}{m}`}},
		"local macro":         {"", []string{prose, `\begin{quote}\renewcommand{\size}{m}\end{quote}`}},
		"verbatim":            {"", []string{prose, `\verb|\begin{lem}| \begin{verbatim}\input{none}\end{verbatim}`}},
		"branches":            {"", []string{prose, `\ifdefined\x\begin{figure}[H]\else\begin{figure}\fi\end{figure}`}},
		"undecided branches":  {"", []string{prose, `\ifpdf\begin{figure}[H]\else\begin{figure}\fi\end{figure}`}},
		"loop with a test":    {"", []string{prose, `\def\each#1{\ifx\each#1\else\expandafter\each\fi}\each ab\each`}},
		"wrapped command":     {"", []string{prose, `\let\plain\emph\renewcommand{\emph}{\plain}\emph{a}`}},
		"skipped statement":   {"", []string{prose, `\iflong` + newLemma + `\fi`}},
		"after endinput":      {"", []string{`{\unused}{0}`, "{\\unused}{0}\\endinput\n\\renewcommand{\\size}{m}"}},
		"label of a display":  {"", []string{`\label{eq:repeat}`, ""}},
		"restated":            {"", []string{deferred, `\begin{again}[\ref{thm:cost}]Again.\end{again}` + bareProof}},
		"restatable":          {"", []string{`\begin{thm}[Cost]`, `\begin{restatable}[Cost]{thm}{cost}`, `\end{thm}`, `\end{restatable}`, deferred, `\cost*` + bareProof}},
		"own proof":           {"", []string{deferred, `\newenvironment{proofof}[1]{Proof of \ref{#1}.}{}\begin{proofof}{thm:cost}Query each of the vertices once.\end{proofof}`}},
		"section as proof":    {"", []string{deferred, `\subsection{Proof of \cref{thm:cost}}Query each of the vertices once.\subsection{Thanks}To all.`}},
		"a word":              {"lem:length", []string{"No walk", "Some walk"}},
		"after a percent":     {"lem:length", []string{"of them end", "of them halt"}},
		"title":               {"thm:cost", []string{"[Cost]", "[Price]"}},
		"kind":                {"thm:cost", []string{"{thm}{Theorem}", "{thm}{Conjecture}"}},
		"macro in a macro":    {"lem:length", []string{`{\size}{n}`, `{\size}{2n}`}},
		"default":             {"thm:cost", []string{"[2][1]", "[2][2]"}},
		"redefined":           {"lem:length", []string{prose, `\renewcommand{\size}{m}`}},
		"in a group":          {"lem:length", []string{prose, `\ifthenelse{a}{\def\size{m}}{\def\size{n}}`}},
		"operator":            {"proof of lem:length, eq:repeat", []string{"{len}", "{size}"}},
		"equation":            {"proof of lem:length, eq:repeat", []string{`\le n.`, `< n.`}},
		"environment":         {"lem:tail", []string{`\small}`, `\small Never:}`}},
		"included":            {"lem:tail", []string{"shorter", "longer"}},
		"included proof":      {"proof of lem:tail", []string{"has a vertex", "has two"}},
		"proof past a remark": {"proof of lem:length", []string{"repeats a vertex", "repeats"}},
		"other version":       {"proof of lem:length", []string{"counts them again", "counts them"}},
		"flag":                {"proof of lem:length", []string{prose, `\longtrue`}},
		"deferred proof":      {"proof of thm:cost", []string{"once", "twice"}},
		"proof gone":          {"proof of thm:cost", []string{deferred, ""}},
		"second proof":        {"proof of thm:cost, proof of lem:tail", []string{`\appendix`, `\begin{proof}[Proof of \cref{thm:cost,lem:tail}]Or so.\end{proof}`}},
		"new":                 {"+lem:new", []string{prose, newLemma}},
		"new in a branch":     {"+lem:new", []string{prose, `\iflong\else` + newLemma + `\fi`}},
		"new by a macro":      {"+eq:a, +eq:b", []string{prose, `\newcommand{\two}[1]{\begin{align}\label{eq:#1}\\\label{eq:b}\end{align}}\two a`}},
		"new by thmtools":     {"+x", []string{prose, `\declaretheorem[name=Law]{law}\begin{law}\label{x}\end{law}`}},
	} {
		after, err := edited(t, c.edits...)
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if got := changes(before, after); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

func TestAMacroThatOnlyTeXCanExpandStillCounts(t *testing.T) {
	for _, definition := range []string{
		`\def\longest{\ifmmode\size\fi}`, `\NewDocumentCommand{\longest}{o}{\size}`, `\def\longest#1.{\size}`, `\edef\longest{\size}`, `\let\longest\size`,
	} {
		before, err := edited(t, `\newcommand{\longest}{\size}`, definition)
		must(t, err)
		after, err := edited(t, `\newcommand{\longest}{\size}`, definition, `{\size}{n}`, `{\size}{m}`)
		if must(t, err); changes(before, after) != "lem:length" {
			t.Errorf("%s: got %q", definition, changes(before, after))
		}
	}
}

func TestRefusalsNameFileAndLine(t *testing.T) {
	bomb := `\def\a{xxxxxxxxxx}`
	for c := 'b'; c <= 'k'; c++ {
		bomb += fmt.Sprintf(`\def\%c{%s}`, c, strings.Repeat(`\`+string(c-1), 10))
	}
	for _, c := range [][3]string{
		{"A tail is", `\input{main}`, "tails.tex:2: the files input each other in a circle"},
		{"A tail is", `\input{parts/tails}`, "tails.tex:2: the files input each other in a circle"},
		{"A tail is", `\input{gone}`, `tails.tex:2: \input{gone}: there is no such file`},
		{"A tail is", `\subinputfrom{a/}{gone}`, `tails.tex:2: \subinputfrom{a/gone}: there is no such file`},
		{"A tail is", `\input{parts}`, `tails.tex:2: \input{parts}: there is no such file`},
		{`{\size}{n}`, `{\size}{\longest}`, `macros.tex:2: the macros go in a circle: \longest uses \size uses \longest; it is entered at `},
		{`\end{thm}`, "", `main.tex:15: \begin{thm} is not closed before the \end{document}`},
		{`\end{thm}`, `\end{lem}`, `main.tex:15: \begin{thm} is ended by the \end{lem}`},
		{`\end{enumerate}`, "", `tails.tex:3: \begin{enumerate} is not closed`},
		{`\begin{rem}`, "", `main.tex:23: \end{rem} ends nothing`},
		{`\end{document}`, "", `main.tex:40: \begin{lem} is never closed`},
		{prose, `\begin{verbatim}`, `main.tex:13: \begin{verbatim} is never closed`},
		{prose, `\iffalse`, `main.tex:13: \iffalse is never closed`},
		{`{\unused}{0}`, `{\unused}{0`, "macros.tex:4: this { is never closed"},
		{prose, bomb + `\k`, "main.tex:13: with its macros and files put in, the paper is past the limit"},
		{prose, `\def\twice#1{#1#1}\twice\twice\twice`, "main.tex:13: with its macros"},
		{prose, strings.Repeat(`\begin{quote}`, 200), "main.tex:13: environments are nested deeper"},
		{prose, strings.Repeat(`\label{a}`, 6000), "main.tex:13: the paper is past the limit of 5000"},
		{prose, strings.Repeat("x", latex.MaxBytes), "past the limit of 4 MiB"},
	} {
		if _, err := edited(t, c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%.40s: got %v, want %q", c[1], err, c[2])
		}
	}
}

func TestAGuessIsNoted(t *testing.T) {
	for _, c := range [][3]string{
		{`\newif`, `\input{verdicts}\newif`, `main.tex:10: \input{verdicts} is passed over`},
		{`Theorem~\ref{thm:cost}`, "Theorem 1", "so it is taken for that of the lemma at"},
	} {
		if p, err := edited(t, c[0], c[1]); err != nil || len(p.Notes) != 1 || !strings.Contains(p.Notes[0], c[2]) {
			t.Errorf("%s: got %v, %v", c[1], p, err)
		}
	}
}

func TestAnEncodingIsNoChange(t *testing.T) {
	before, err := edited(t, "No walk", "Erdős's naïve walk")
	must(t, err)
	after, err := edited(t, "No walk", "Erdo\u030bs's nai\u0308ve walk")
	if must(t, err); changes(before, after) != "" {
		t.Error("combining accents are a change")
	}
	before, err = edited(t, "No walk", "naïve")
	must(t, err)
	after, err = edited(t, "No walk", "na\xefve")
	if must(t, err); changes(before, after) != "" {
		t.Error("Latin-1 is a change")
	}
	after, err = edited(t, "No walk", "naïve", "pigeons", "T\xe4ubchen")
	if must(t, err); changes(before, after) != "" {
		t.Error("one Latin-1 byte in a comment is a change")
	}
}

func FuzzRead(f *testing.F) {
	sample, err := os.ReadFile("testdata/main.tex")
	must(f, err)
	f.Add(strings.ReplaceAll(string(sample), `\include`, ""))
	f.Add(`\def\a#1{\ifx#1\else\fi}\let\b=\a\begin{restatable}{lemma}{x}\label{\b}\end{restatable}\x*\verb*+a+\section*{Proof of \ref{a}}`)
	f.Add(`\if0\fi\ifnum1<2 \ifthenelse{\boolean{a}}{\[\tag{a}\label{a}\]}{}\fi\NewDocumentEnvironment{e}{oO{a}s}{\proof}{\qed}\begin{e}\label{b}\end{e}`)
	f.Add(`\begin{document}\excludecomment{x}\begin{x}\end{x}\csdef{a}{\label{c}}\paragraph{Proof.}\begin{align}\\\end{align}{\bf Proof.}\end{document}`)
	path := filepath.Join(f.TempDir(), "main.tex")
	f.Fuzz(func(t *testing.T, text string) {
		must(t, os.WriteFile(path, []byte(text), 0o666))
		p, err := latex.Read(path)
		if err != nil {
			if !strings.Contains(err.Error(), path) {
				t.Errorf("%v names no file", err)
			}
			return
		}
		view := p.Tracking(labelsOf(p))
		view.Rest(labelsOf(p))
		for _, s := range p.Statements {
			if view.Digest(s) == "" {
				t.Errorf("%s has no digest", s.Label)
			}
		}
	})
}
