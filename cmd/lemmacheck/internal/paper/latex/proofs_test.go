package latex_test

import "testing"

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
