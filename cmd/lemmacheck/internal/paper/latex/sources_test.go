package latex_test

import (
	"testing"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper/latex"
)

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
