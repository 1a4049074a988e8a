package latex_test

import (
	"strings"
	"testing"
)

// Each label of these papers is the name that LaTeX gives it.
var numbered = []source{
	`\documentclass{article}\usepackage{amsmath,amsthm}
	\newtheorem{theorem}{Theorem}[section]\newtheorem{lemma}[theorem]{Lemma}\newtheorem{claim}{Claim}[subsection]
	\newtheorem{main}{Theorem}\renewcommand{\themain}{\Alph{main}}\numberwithin{equation}{section} body \section{One}\label{Section 1}\begin{main}\label{Theorem A}\end{main}\begin{lemma}\label{Lemma 1.1}\end{lemma}
	\subsection{Two}\label{Section 1.1}\begin{claim}\label{Claim 1.1.1}\end{claim}\begin{theorem}\label{Theorem 1.2}\end{theorem}
	\section*{Thanks}\begin{equation}x\end{equation}\begin{equation*}x\end{equation*}\[x\]
	\begin{align}x\label{Equation (1.2)}\\ x\nonumber\\ \begin{cases}1\\2\end{cases}\label{Equation (1.3)}\\ x\tag{B}\label{Equation (B)}\end{align}
	\begin{multline}x\\ x\label{Equation (1.4)}\end{multline}\[x\tag{C}\label{Equation (C)}\]
	\section{Three}\begin{lemma}\label{Lemma 2.1}\end{lemma}\setcounter{theorem}{6}\begin{lemma}\label{Lemma 2.7}\end{lemma}
	\begin{subequations}\label{Equation (2.1)}\begin{gather}x\label{Equation (2.1a)}\\ \sum_{\substack{a\\b}}\label{Equation (2.1b)}\end{gather}\end{subequations}
	\begin{figure}\caption{One}\end{figure}\begin{figure}\caption{Two}\label{Figure 2}\end{figure}
	\appendix\section{Four}\label{Appendix A}\subsection{Five}\label{Appendix A.1}\begin{lemma}\label{Lemma A.1}\end{lemma}`,

	`\documentclass{book}\newtheorem{lemma}{Lemma}[section] body \chapter{One}\chapter{Two}\label{Chapter 2}\section{Three}\label{Section 2.1}\begin{lemma}\label{Lemma 2.1.1}\end{lemma}
	\begin{equation}\label{Equation (2.1)}\end{equation}\appendix\chapter{Four}\label{Appendix A}\section{Five}\begin{lemma}\label{Lemma A.1.1}\end{lemma}`,
}

func TestNamesAreThoseThatAReaderSees(t *testing.T) {
	others := []source{
		`\declaretheorem[numberwithin=section]{theorem}\declaretheorem[sibling=theorem,name=Key Lemma]{key}\newaliascnt{cor}{theorem}` +
			`\newtheorem{cor}[cor]{Corollary} body \section{One}\begin{restatable}{theorem}{again}\label{Theorem 1.1}\end{restatable}\again*` +
			`\begin{key}\label{Key Lemma 1.2}\end{key}\begin{cor}\label{Corollary 1.3}\end{cor}`,
		// No number is better than a wrong one.
		`\renewcommand{\thelemma}{\fnsymbol{lemma}} body \begin{lemma}\label{Lemma}\end{lemma}\begin{theorem}\label{Theorem}\end{theorem}`,
		`\setcounter{lemma}{\value{page}}\begin{lemma}\label{Lemma}\end{lemma}`,
	}
	for _, text := range append(others, numbered...) {
		found := 0
		for _, s := range text.read(t, before).Statements {
			if found++; s.Name() != s.Label {
				t.Errorf("%s is called %q", s.Label, s.Name())
			}
		}
		if want := strings.Count(string(text), `\label`); found != want {
			t.Errorf("found %d labels of %d", found, want)
		}
	}
}
