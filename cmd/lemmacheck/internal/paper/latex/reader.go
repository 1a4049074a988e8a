package latex

import (
	"fmt"
	"path/filepath"
	"strings"
)

// Paper is what was found in a source.
type Paper struct {
	// Statements are in the paper's order. One with several labels is there once for each.
	Statements []Statement
	// OtherLabels are those of sections, figures and the like.
	OtherLabels map[string]Position
	// Notes say where the reading had to guess.
	Notes []string
}

// Statement is a numbered statement, or a labelled equation.
type Statement struct {
	// Kind is the word that heads it, such as Lemma.
	Kind  string
	Label string
	Position
	// Digest is that of its text, and ProofDigest that of its proofs, if it has any.
	Digest, ProofDigest string
}

type reader struct {
	stream
	folder        string
	opened, bytes int
	packages      map[string]bool

	macros map[string]*macro
	hidden []earlier
	// braces counts the open groups.
	braces int

	flags    map[string]truth
	branches []branch
	// undecided counts those of the branches that are.
	undecided int

	structure
	notes []string
}

// Read reads the paper whose main file is at path.
func Read(path string) (paper *Paper, err error) {
	r := &reader{folder: filepath.Dir(path), packages: map[string]bool{}, macros: map[string]*macro{}, flags: map[string]truth{}, structure: newStructure()}
	if err := r.open(path); err != nil {
		return nil, err
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case refusal:
			paper, err = nil, cause.error
		default:
			panic(cause)
		}
	}()
	for t := r.next(); t.text != ""; t = r.next() {
		r.read(t)
	}
	return r.paper(), nil
}

func (r *reader) note(at Position, format string, args ...any) {
	r.notes = append(r.notes, fmt.Sprintf("%s: %s", at, fmt.Sprintf(format, args...)))
}

func (r *reader) read(t token) {
	if !t.isCommand() {
		r.braces = max(0, r.braces+braceStep[t.text])
		r.record(t)
		return
	}
	switch {
	case defining[t.text] != nil:
		defining[t.text](r, t)
	case r.isTest(t):
		r.beginTest(t)
	case r.setFlag(t), r.inPackage():
	case structural[t.text] != nil:
		structural[t.text](r, t)
	case r.restate(t):
	case r.macros[t.text] != nil && !t.builtIn:
		r.use(r.macros[t.text], t)
	default:
		r.record(t)
	}
}

var braceStep = map[string]int{"{": 1, "}": -1}

// handlers has what is done for each command. These mean the same even if the paper
// redefines them.
type handlers map[string]func(*reader, token)

func handling(lists handlers) handlers {
	each := handlers{}
	for commands, handle := range lists {
		for command := range strings.FieldsSeq(commands) {
			each[command] = handle
		}
	}
	return each
}

var defining = handling(handlers{
	`\newcommand \renewcommand \providecommand \DeclareRobustCommand \newrobustcmd \renewrobustcmd`: (*reader).newCommand,
	`\newenvironment \renewenvironment`: (*reader).newEnvironment,
	`\def \gdef \edef \xdef`:            (*reader).def,
	`\let`:                              (*reader).let,

	`\DeclareMathOperator`: declaration(1),
	`\DeclarePairedDelimiter \NewDocumentCommand \RenewDocumentCommand \ProvideDocumentCommand \DeclareDocumentCommand`: declaration(2),
	`\DeclarePairedDelimiterX \NewDocumentEnvironment \RenewDocumentEnvironment`:                                        declaration(3),

	`\newtheorem \spnewtheorem \newmdtheoremenv \newtheoremrep`: (*reader).newTheorem,
	`\declaretheorem`: (*reader).declareTheorem,

	`\newif`: (*reader).newIf,
	`\else`:  (*reader).otherBranch,
	`\fi`:    (*reader).endTest,

	`\input \include \subfile \import \subimport \InputIfFileExists`: (*reader).input,
	`\usepackage \RequirePackage`:                                    (*reader).usePackages,
	`\endinput`:                                                      (*reader).endInput,
})

var structural = handling(handlers{
	`\begin`:                      (*reader).begin,
	`\end`:                        (*reader).end,
	`\label`:                      (*reader).label,
	strings.Join(headings, space): (*reader).heading,
})
