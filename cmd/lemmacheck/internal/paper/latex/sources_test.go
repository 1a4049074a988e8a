package latex_test

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper/latex"
)

// A source is the preamble, a line "body", the text, and any further files as in a txtar. ‹x|y› is
// x before an edit and y after it. <A> and <B> are two lemmas, and <P> is a text that is edited.
type source string

var (
	edit      = regexp.MustCompile(`(?s)‹(.*?)\|(.*?)›`)
	shorthand = strings.NewReplacer(
		"<A>", `\begin{lemma}\label{a}Walks end.\end{lemma}`+"\n",
		"<B>", `\begin{lemma}\label{b}Cycles close.\end{lemma}`+"\n",
		"<QED>", `\begin{proof}Plain.\end{proof}`+"\n",
		"<P>", `Each edge is ‹new|old›.`,
	)
)

const before, after = "$1", "$2"

func (s source) write(t *testing.T, when string) string {
	t.Helper()
	archive := txtar.Parse([]byte(edit.ReplaceAllString(shorthand.Replace(string(s)), when)))
	preamble, body, hasPreamble := strings.Cut(string(archive.Comment), " body ")
	if !hasPreamble {
		preamble, body = "", preamble
	}
	if !strings.Contains(preamble, `\documentclass`) {
		preamble = `\documentclass{article}\newtheorem{lemma}{Lemma}` + preamble
	}
	main := preamble + "\n\\begin{document}\n" + body + "\n\\end{document}\n"
	dir := t.TempDir()
	for _, f := range append(archive.Files, txtar.File{Name: "main.tex", Data: []byte(main)}) {
		must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, f.Name)), 0o777))
		must(t, os.WriteFile(filepath.Join(dir, f.Name), f.Data, 0o666))
	}
	return filepath.Join(dir, "main.tex")
}

func (s source) read(t *testing.T, when string) *latex.Paper {
	t.Helper()
	p, err := latex.Read(s.write(t, when))
	if err != nil {
		t.Fatalf("%s: %v", s, err)
	}
	return p
}

// changes names each label whose text or proof the edit changes or takes away, when all are tracked.
func (s source) changes(t *testing.T) string {
	t.Helper()
	digests := func(p *latex.Paper) map[string][2]string {
		all := map[string][2]string{}
		view := p.Tracking(labelsOf(p))
		for _, s := range p.Statements {
			all[s.Label] = [2]string{view.Digest(s), s.ProofDigest}
		}
		delete(all, "")
		return all
	}
	was, is := digests(s.read(t, before)), digests(s.read(t, after))
	var list []string
	for _, label := range slices.Sorted(maps.Keys(was)) {
		switch now, isKept := is[label]; {
		case !isKept:
			list = append(list, "-"+label)
		case now[0] != was[label][0]:
			list = append(list, label)
		case now[1] != was[label][1]:
			list = append(list, "proof of "+label)
		}
	}
	return strings.Join(list, ", ")
}

func labelsOf(p *latex.Paper) (labels []string) {
	for _, s := range p.Statements {
		labels = append(labels, s.Label)
	}
	return labels
}

// expect is given the sources by what their edit changes.
func expect(t *testing.T, sources map[string][]source) {
	t.Helper()
	for want, list := range sources {
		for _, s := range list {
			if got := s.changes(t); got != want {
				t.Errorf("%s\ngot %q, want %q", s, got, want)
			}
		}
	}
}

func TestAProofIsSeenInAnyStyle(t *testing.T) {
	expect(t, map[string][]source{
		"proof of a": {
			`\newenvironment{dem}{\noindent{\em Démonstration.}}{} body <A>\begin{dem}<P>\end{dem}<B>`,
			`\newenvironment{why}{\par\textit{Argument.}}{\hfill$\Box$} body <A>So: \begin{why}<P>\end{why}<B>`,
			`\newenvironment{pr}[1][]{\ifx\relax#1\relax\begin{proof}\else\begin{proof}[#1]\fi}{\end{proof}} body <A>\begin{pr}<P>\end{pr}<B>`,
			`\newenvironment{pr}{\@ifnextchar[{\a}{\b}\proofname}{} body <A>So: \begin{pr}<P>\end{pr}<B>`,
			`\newenvironment{pr}{\proof}{\endproof} body <A>\begin{pr}<P>\end{pr}<B>`,
			`\newtheorem*{argue}{Proof} body <A>\begin{argue}<P>\end{argue}<B>`,
			`\NewEnviron{pr}{\begin{proof}\BODY\end{proof}} body <A>So: \begin{pr}<P>\end{pr}<B>`,
			`\newcommand{\pr}[1]{\noindent\textbf{Proof.} #1 \qed} body <A>\pr{<P>}<B>`,
			`\def\proof{\ifvmode\else\par\fi{\bf Proof.}} body <A>\proof <P>\qed<B>`,
			`\let\pf\proof\let\endpf\endproof body <A>\pf <P>\endpf<B>`,
			`<A>\begin{pf}<P>\end{pf}<B>`,
			`<A>\begin{beweis}<P>\end{beweis}<B>`,
			`<A>\begin{justification}<P>\end{justification}<B>`,
			`<A>\proof <P> \qed <B>`,
			`<A>\proof{Proof.} <P> \Halmos\endproof <B>`,
			`<A>\proof First <B>\proof Plain.\endproof <P>\endproof`,
			`<A>\noindent{\bf Proof:} <P> \hfill$\square$ <B>`,
			`<A>\emph{Proof.} The formula $\Box p$ holds. <P> <B>`,
			`<A>\subsection*{Proof} <P> \subsection*{More}<B>`,
			`<A>\paragraph{Proof.} Two cases. \paragraph{Case 1.} <P> \qed <B>`,
			`<A>\paragraph{Proof sketch.} <P> <B>\paragraph{Proof.} Plain. \qed`,
			`<A>\begin{trivlist}\item[Proof.] <P>\end{trivlist}<B>`,
		},
		"": {
			`<A>\proof Plain. \endproof <P> <B>`,
			`<A>\paragraph{Proof.} Plain. \qed <P>`,
			`<A>\paragraph{Proof.} Plain. \paragraph{Outlook.} <P>`,
			`<A>\textbf{Proof.} Plain. \hfill $\blacksquare$ <P>`,
			`<A>\paragraph{Proof overview.} <P>`,
			`<A>A \emph{Proof of work} is costly. <P>`,
			`\newcommand{\proof}{\pi} body <A>Let $\proof$ be one. <P>`,
			`\newenvironment{ex}{\textbf{Example.}}{\qed} body <A><QED>\begin{ex}<P>\end{ex}`,
		},
	})
}

func TestAProofGoesToItsOwnStatement(t *testing.T) {
	const repeated = `\newtheorem*{rep@theorem}{\rep@title}\newcommand{\newreptheorem}[2]{\newenvironment{rep#1}[1]{\def\rep@title{#2 \ref{##1}}` +
		`\begin{rep@theorem}}{\end{rep@theorem}}}\newreptheorem{lemma}{Lemma}`
	expect(t, map[string][]source{
		"proof of a": {
			`<A><B>\begin{proof}\uses{b}\proves{a}<P>\end{proof}`,
			`<A><B>\begin{proof}\textbf{of Lemma~\ref{a}.} <P>\end{proof}`,
			`<A><B>\begin{proof}{\it (\Cref{a})} <P>\end{proof}`,
			`<A><B>\begin{proof}\emph{(Proof of \autoref{a})} <P>\end{proof}`,
			`<A><B>\begin{proof}[(of Lemma \ref{a})]<P>\end{proof}`,
			`<A><B>\begin{proof}[Proof of Lemma 1]<P>\end{proof}`,
			`<A><B>\noindent\textbf{Proof of Lemma~\ref{a}.} <P> \qed`,
			`<A><B>\proof{Proof of Lemma \ref{a}.} <P> \endproof`,
			`<A><B>\proof[Proof of Lemma \ref{a}] <P> \endproof`,
			`<A><B><QED>\section{More}We now prove Lemma~\ref{a}.\begin{proof}<P>\end{proof}`,
			`<A><B>\section{More}\noindent\textbf{Lemma~\ref{a}.} \emph{Walks end.}\begin{proof}<P>\end{proof}`,
			`<A><B>\begin{lemma}[Restatement of Lemma~\ref{a}]Again.\end{lemma}\begin{proof}<P>\end{proof}`,
			`<A><B><QED>\begin{proof}<P>\end{proof}`,
			`<B><A><QED>\begin{proof}[Another proof]<P>\end{proof}`,
			`<B><A>\begin{proofsketch}Short.\end{proofsketch}\begin{proof}<P>\end{proof}`,
			repeated + ` body <A><B>\begin{replemma}{a}Again.\end{replemma}\begin{proof}<P>\end{proof}`,
			`\newtheorem{inner}{Lemma}\newenvironment{manual}[1]{\renewcommand\theinner{#1}\inner}{\endinner} body ` +
				`<A><B>\begin{manual}{\ref{a}}Again.\end{manual}\begin{proof}<P>\end{proof}`,
			`\NewDocumentEnvironment{later}{o m}{\IfValueTF{#1}{\begin{proof}[#1]}{\begin{proof}[Proof of \cref{#2}]}}{\end{proof}} body ` +
				`<A><B>\begin{later}{a}<P>\end{later}`,
			`\begin{lemma}[restate=again, label=a]Walks end.\end{lemma}<B>\again*\begin{proof}<P>\end{proof}`,
		},
		"proof of b": {
			`<A><B>\begin{proof}(By Lemma~\ref{a}.) <P>\end{proof}`,
			`<A><B>\begin{proof}Of course Lemma~\ref{a} helps. <P>\end{proof}`,
			`<A><B>\begin{proof}Lemma~\ref{a} helps. <P>\end{proof}`,
			`\newcommand{\proves}{\vdash} body <A><B>\begin{proof}$T \proves a$. <P>\end{proof}`,
			`<A>\begin{boxedlemma}\label{b}Text.\end{boxedlemma}\begin{proof}<P>\end{proof}`,
			`<A><B>It will help to prove Lemma~\ref{a}.\begin{proof}<P>\end{proof}`,
		},
		"proof of a, proof of b": {`<A><B>\begin{proof}(of Lemmas \ref{a} and \ref{b}) <P>\end{proof}`},
	})
}

func TestAMacroIsFollowedHoweverItIsDefined(t *testing.T) {
	const used = ` body \begin{lemma}\label{a}At most $\bound{n}$.\end{lemma}<B>`
	var sources []source
	for _, definition := range []source{
		`\renewcommandx*{\bound}[1][1=‹2|3›]{#1}`,
		`\NewExpandableDocumentCommand{\bound}{m}{‹2|3›#1}`,
		`\newcommand{\inner}{‹2|3›}\NewCommandCopy\bound\inner`,
		`\newcommand{\inner}{‹2|3›}\LetLtxMacro{\bound}{\inner}`,
		`\expandafter\def\csname bound\endcsname#1{‹2|3›#1}`,
		`\expandafter\newcommand\csname bound\endcsname{‹2|3›}`,
		`\def\inner{‹2|3›}\expandafter\let\csname bound\endcsname\inner`,
		`\csdef{bound}#1{‹2|3›#1}`,
		`\@namedef{bound}{‹2|3›}`,
		`\newcommand{\bound}{2}\appto\bound{‹2|3›}`,
		`\newcommand{\bound}{‹2|3›}\g@addto@macro\bound{2}`,
		`\newcommand{\bound}{2}\patchcmd{\bound}{2}{‹2|3›}{}{}`,
		`\DeclareMathSymbol{\bound}{\mathord}{letters}{"‹2|3›}`,
		`\newcommandtwoopt{\bound}[2][‹2|3›][]{#1}`,
		`\providerobustcmd{\bound}{‹2|3›}`,
		`\pgfmathsetmacro{\bound}{‹2|3›}`,
		`\newlength{\bound}\setlength{\bound}{‹2|3›pt}`,
		`\DeclareSIUnit\bound{‹2|3›}`,
		`\newcommand{\make}[2]{\expandafter\newcommand\csname #1\endcsname{#2}}\make{bound}{‹2|3›}`,
		`\newcommand{\make}[2]{\newcommand{#1}{#2}}\make{\bound}{‹2|3›}`,
		`\def\inner{‹2|3›}\newcommand{\bound}{\csuse{inner}}`,
		`\newcommand{\bound}{\ifmmode\csname inner\endcsname\fi}\def\inner{‹2|3›}`,
	} {
		sources = append(sources, definition+used)
	}
	const class = `\documentclass[a4paper]{own}` + used + "\n-- own.cls --\n"
	expect(t, map[string][]source{
		"a": append(sources,
			class+`\newcommand{\bound}[1]{‹2|3›#1}`,
			class+`\def\bound{\@bound}\def\@bound{‹2|3›}\newenvironment{lemma}{\@begin}{\@end}`,
			class+`\input{signs.def}\if@twocolumn`+"\n-- signs.def --\n"+`\def\bound{‹2|3›}`,
			class+`\def\bound{‹2|3›}\def\broken{`,
			class+`\LoadClassWithOptions{base}`+"\n-- base.cls --\n"+`\RequirePackageWithOptions{signs}`+"\n-- signs.sty --\n"+`\def\bound{‹2|3›}`),
		"": {`\author{One\newline\bound{‹2|3›}}` + used, class + `\def\bound{2}\def\more{‹2|3›}`},
	})
}

func TestTheRightFileIsRead(t *testing.T) {
	const lemma, other = `\begin{lemma}\label{a}<P>\end{lemma}`, `\begin{lemma}\label{a}Not this.\end{lemma}`
	files := func(pairs ...source) (text source) {
		for i := 0; i < len(pairs); i += 2 {
			text += "\n-- " + pairs[i] + ".tex --\n" + pairs[i+1]
		}
		return text
	}
	expect(t, map[string][]source{"a": {
		`\subimport*{p/}{one}` + files("p/one", lemma),
		`\inputfrom{p}{one}` + files("p/one", `\input{two}`, "p/two", lemma, "two", other),
		`\subincludefrom{p/}{one}` + files("p/one", `\subimport{q/}{two}`, "p/q/two", lemma, "q/two", other),
		`\import{p/}{one}` + files("p/one", `\import{q/}{two}`, "q/two", lemma, "p/q/two", other),
		`\import{p/}{q/one}` + files("p/q/one", `\input{two}`, "p/two", lemma, "p/q/two", other),
		`\subimport{p/}{one}` + files("p/one", `\input{q/two}`, "p/q/two", `\input{three}`, "p/three", lemma, "three", other),
		`\subimport{p/}{one}` + files("p/one", `\input{two}`, "two", lemma),
		`\subimport{p/}{one}\input{two}` + files("p/one", "Text.", "p/two", other, "two", lemma),
		`\subimport{p/}{one}` + files("p/one", `\input two`, "p/two", lemma, "two", other),
		`\input{p/one}` + files("p/one", `\input{two}`, "p/two", other, "two", lemma),
		`\subfile{p/one}` + files("p/one", `\documentclass[../main]{subfiles}\begin{document}\input{two}\end{document}`, "p/two", lemma, "two", other),
		`\input{one}` + lemma + files("one", `\if00\endinput\fi`),
		`\IfFileExists{one.tex}{\input{one}}{\input{two}}` + files("one", lemma, "two", other),
		`\IfFileExists{none}{\input{none}}{\input{one}}` + files("one", lemma),
		`\newif\iflong\longtrue\newcommand{\part}[1]{\iflong\input{#1}\fi}\newcommand{\put}{\iflong\input{one}\fi} body \put` + files("one", lemma),
	}})
}

func TestAFileIsReadThroughAMacroWithAFlag(t *testing.T) {
	const used = `\fi} body \begin{lemma}\label{a}\rest\end{lemma}` + "\n-- p/one.tex --\n<P>\n-- own.sty --\n" + `\def\bound{‹2|3›}`
	for _, command := range []source{
		`\input{p/one}`, `\InputIfFileExists{p/one}{}{}`, `\inputfrom{p/}{one}`, `\subinputfrom{p/}{one}`, `\subincludefrom{p/}{one}`,
		`\includestandalone{p/one}`, `\usepackage{own}\bound`,
	} {
		expect(t, map[string][]source{"a": {`\newif\iflong\longtrue\newcommand{\rest}{\iflong` + command + used}})
	}
}

func TestTextThatIsSwitchedOffIsGone(t *testing.T) {
	const chosen = `\begin{lemma}\label{a}At most \choice.\end{lemma}`
	expect(t, map[string][]source{
		"-a": {
			`‹|\if0›` + "\n<A>‹|\\fi›<B>",
			`‹|\if0›<A>‹|\fi›<B>`,
			`\if 1‹1|0›<A>\fi<B>`,
			`\ifnum 1=‹1|0› <A>\fi<B>`,
			`\def\full{‹1|0›} body \ifnum\full>0 <A>\fi<B>`,
			`\newcommand{\blind}{‹1|0›} body \if1\blind{<A>}\fi<B>`,
			`‹\def\full{}|› body \ifx\full\undefined\else<A>\fi<B>`,
			`\newif\ifshort\short‹false|true› body \unless\ifshort<A>\fi<B>`,
			`\newtoggle{full}\toggle‹true|false›{full} body \iftoggle{full}{<A>}{}<B>`,
			`\newbool{short}\setbool{short}{‹false|true›} body \notbool{short}{<A>}{}<B>`,
			`\newboolean{short}\setboolean{short}{‹false|true›} body \ifthenelse{\not\boolean{short}}{<A>}{}<B>`,
			`\newboolean{full}\setboolean{full}{‹true|false›} body \iffull<A>\fi<B>`,
			`\def\version{‹full|short›} body \ifthenelse{\equal{\version}{full}}{<A>}{}<B>`,
			`‹\def\full{}|› body \ifdef{\full}{<A>}{}<B>`,
			`‹\def\full{}|› body \ifthenelse{\isundefined{\full}}{}{<A>}<B>`,
			`\newif\iffull\full‹true|false›\newcommand{\only}[1]{\iffull#1\fi} body \only{<A>}<B>`,
			`\‹in|ex›cludecomment{full} body \begin{full}<A>\end{full}<B>`,
			`\newif\iffull\full‹true|false›\iffull\includeversion{full}\else\excludeversion{full}\fi body \begin{full}<A>\end{full}<B>`,
			`\newenvironment{full}{‹|\comment›}{‹|\endcomment›} body \begin{full}<A>\end{full}<B>`,
			`\NewEnviron{full}{‹\BODY|›} body \begin{full}<A>\end{full}<B>`,
		},
		"a": {
			`\newtoggle{full}\toggle‹true|false›{full}\newcommand{\choice}{\iftoggle{full}{$n$}{$2n$}} body ` + chosen,
			`\newboolean{x}\newboolean{y}\setboolean{y}{‹true|false›} body \begin{lemma}\label{a}\ifthenelse{\boolean{x}\OR\boolean{y}}{1}{2}\end{lemma}`,
			`\def\size{‹1|2›} body \begin{lemma}\label{a}\ifthenelse{\size>1}{many}{one}\end{lemma}`,
			`\def\size{‹0|1›} body \begin{lemma}\label{a}\ifcase\size none\or one\fi\end{lemma}`,
			`\‹in|ex›cludecomment{full} body \begin{lemma}\label{a}Walks end\begin{full} soon\end{full}.\end{lemma}`,
			`\begin{lemma}\label{a}\if0\elsewhere <P>\fi\end{lemma}`,
			`\newboolean{x} body \begin{lemma}\label{a}\ifthenelse{\boolean{x}}{<P>}{Plain.}\end{lemma}`,
		},
		"proof of a": {`<A>‹|\if 0›` + "\n<QED>‹|\\fi›"},
		"": {
			"\\begin{lemma}\\label{a}Walks end.\\if 0\n<P>\n\\fi\\end{lemma}",
			`\excludecomment{old} body \begin{lemma}\label{a}Walks end.\begin{old}<P> { \end{lemma}\end{old}\end{lemma}`,
		},
	})
}

func TestALabelBelongsToWhatItStandsIn(t *testing.T) {
	expect(t, map[string][]source{
		"a": {
			`\begin{keyresult}\label{a}<P>\end{keyresult}<B>`,
			`\begin{keyresult}<P>\begin{center}\label{a}\end{center}\end{keyresult}`,
			`\newtcolorbox{boxed}[1][]{title=Lemma,#1} body \begin{boxed}[colback=red, label={a}]<P>\end{boxed}`,
			`\newenvironment{boxed}[1]{#1\begin{mdframed}}{\end{mdframed}} body \begin{boxed}{<P>}\label{a}Text.\end{boxed}`,
			`\declaretheorem{law} body \begin{law}[name={One, two}, label = a]<P>\end{law}`,
			`\newtcbtheorem[number within=section]{law}{Law}{}{} body \begin{law}[colback=red]{<P>}{a}Text.\end{law}`,
			`\NewDocumentCommand{\lem}{m m}{\begin{lemma}\label{#1}#2\end{lemma}} body \lem{a}{<P>}`,
			`\begin{subnumcases}{c=}<P>\label{a}\end{subnumcases}`,
			`\begin{empheq}{align}<P>\label{a}\end{empheq}`,
			`\begin{algorithm}\caption{Walk\label{a}}\begin{algorithmic}<P>\end{algorithmic}\end{algorithm}`,
			`\begin{figure}<P>\begin{minipage}{1cm}\caption{Walk}\label{a}\end{minipage}\end{figure}`,
			`\begin{lemma}<P>\begin{enumerate}\item\label{a}One.\end{enumerate}\end{lemma}`,
			`\section{One}\label{a}Text.\subsection{Two}<P>\section{Three}`,
			`\section{One\label{a}}<P>`,
			`\begin{appendices}\section{One}\label{a}<P>\section{Two}\end{appendices}`,
			`\section{One}\label{a}\begin{definition}<P>\end{definition}`,
			`\def\bound{‹2|3›} body \paragraph{One.}\label{a}At most $\bound$.`,
			`\label{a}<P>\section{One}`,
		},
		"b":          {`\section{One}\label{a}Text.\begin{lemma}\label{b}<P>\end{lemma}`, `\section{One}\label{a}\begin{figure}<P>\label{b}\end{figure}`},
		"proof of b": {`\section{One}\label{a}<B>\begin{proof}<P>\end{proof}`, `<A><QED>\begin{keyresult}\label{b}Text.\end{keyresult}\begin{proof}<P>\end{proof}`},
		"proof of a": {`<A>\begin{wrapfigure}{l}{1cm}\caption{Walk}\label{b}\end{wrapfigure}\begin{proof}<P>\end{proof}`},
		"": {
			`\section{One}\subsection{Two}\label{a}Text.\section{Three}<P>`,
			`\begin{appendices}\section{One}\label{a}Text.\section{Two}<P>\end{appendices}`,
			`\section{One}\label{a}Text.‹<B><QED>|›\section{Two}‹|<B><QED>›`,
		},
	})
}

func TestAValidPaperIsRead(t *testing.T) {
	const lemma = `\begin{lemma}\label{a}<P>\end{lemma}`
	expect(t, map[string][]source{"a": {
		`\renewcommand\small{\@setfontsize{\small}{9}{11}} body \small` + lemma,
		`\def\tiny{\fontsize{5}{6}\protect\tiny} body \tiny` + lemma,
		`\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{} body \IfFileExists{more.tex}{\input{more}}{\typeout{none}}` + lemma,
		`\newcommand{\code}{\begin{verbatim}} body \code` + "\n{ % \\end{lemma}\n\\end{verbatim}" + lemma,
		"\\newenvironment{code}{\\small\\begin{verbatim}%\n}{\\end{verbatim}} body \\begin{code}\n{ \\input{none}\n\\end{code}" + lemma,
		`\def\code{\begin{lstlisting}[language=Go]} body ` + lemma,
		`\lstnewenvironment{code}{}{} body \begin{code}\input{none} }\end{code}` + lemma,
		`\ifpdf\input{none}\fi` + lemma,
		`\documentclass{own} body \maketitle` + lemma + "\n-- own.cls --\n" + `\def\maketitle{\begin{titlepage}}`,
	}})
}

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

func TestTheReleasedReadingSeesNoMoreThanItDid(t *testing.T) {
	const used = ` body \begin{lemma}\label{a}$\bound$\end{lemma}` + "\n-- p/signs.sty --\n" + `\def\bound{‹2|3›}`
	for _, s := range []source{`\import*{p/}{signs.sty}` + used, `\def\folder{p}\usepackage{\folder/signs}` + used} {
		was, err := latex.ReadAsReleased(s.write(t, before))
		must(t, err)
		is, err := latex.ReadAsReleased(s.write(t, after))
		if must(t, err); changes(was, is) != "" || s.changes(t) != "a" {
			t.Errorf("%s: got %q, and %q now", s, changes(was, is), s.changes(t))
		}
	}
}
