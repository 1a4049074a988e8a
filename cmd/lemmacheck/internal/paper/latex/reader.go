package latex

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

type reader struct {
	stream
	folder        string
	opened, bytes int
	packages      map[string]bool
	classes       classUse
	// loading counts the packages and classes that are being read.
	loading int

	macros map[string]*macro
	hidden []earlier
	// braces counts the open groups.
	braces int

	flags    map[string]truth
	branches []branch
	// undecided counts those of the branches that are.
	undecided int

	theorems     map[string]theorem
	rawKinds     map[string]rawKind
	restatable   map[string]*passage // by the command that sets it again
	counters     map[string]*counter
	environments []environment
	sections     []openSection
	// display is the formula in \[ and \] that is open, if one is.
	display *environment
	// loose are the open proofs that are no environment.
	loose []*proof

	text   transcript
	found  []*passage
	events []event
	items  int
	notes  []string
	doubts []doubt
}

// Read reads the paper whose main file is at path. A valid paper must not be refused for what the
// reader has made of TeX's programming, so it is tried again with less of that.
func Read(path string) (*Paper, error) {
	r := newReader(path)
	p, fault := r.readAll(path)
	if fault == nil {
		return p, nil
	}
	if r.classes == classRead {
		r = newReader(path)
		r.classes = classesPassedOver
		if p, err := r.readAll(path); err == nil {
			p.Notes = append(p.Notes, fmt.Sprintf("the macros of the class are not followed, as that led to this: %v", fault))
			return p, nil
		}
	}
	if p, err := ReadAsReleased(path); err == nil && !errors.Is(fault, errNoFile) {
		p.Notes = append(p.Notes, fmt.Sprintf("only plain statements, proofs and macros are read, as the full reading led to this: %v", fault))
		return p, nil
	}
	return nil, fault
}

// ReadAsReleased reads it as release 0.3 did, which saw less. Its digests are in claim files.
func ReadAsReleased(path string) (*Paper, error) {
	r := newReader(path)
	r.asReleased, r.classes = true, classesPassedOver
	return r.readAll(path)
}

func newReader(path string) *reader {
	return &reader{
		folder: filepath.Dir(path), packages: map[string]bool{}, macros: map[string]*macro{}, flags: map[string]truth{},
		theorems: map[string]theorem{}, rawKinds: map[string]rawKind{}, restatable: map[string]*passage{}, counters: standardCounters(),
	}
}

func (r *reader) readAll(path string) (p *Paper, err error) {
	if err := r.open(path, nil); err != nil {
		return nil, err
	}
	r.beginSection(len(headings), &passage{form: section, kind: "Text", at: Position{path, 1}})
	err = refusalOf(func() {
		r.readToEnd()
		p = r.paper()
	})
	return p, err
}

func (r *reader) readToEnd() {
	for t := r.next(); t.text != ""; t = r.next() {
		r.read(t)
	}
}

func noteAt(at Position, format string, args ...any) string {
	return fmt.Sprintf("%s: %s", at, fmt.Sprintf(format, args...))
}

func (r *reader) note(at Position, format string, args ...any) {
	if note := noteAt(at, format, args...); len(r.notes) < maxItems && !slices.Contains(r.notes, note) {
		r.notes = append(r.notes, note)
	}
}

func (r *reader) read(t token) {
	if !r.asReleased && r.readsMore(t) {
		return
	}
	switch {
	case !t.isCommand():
		r.braces = max(0, r.braces+braceStep[t.text])
		r.record(t)
	case defining[t.text] != nil:
		defining[t.text](r, t)
	case r.isTest(t):
		r.beginTest(t)
	case r.setFlag(t), r.inPackage():
	case structural[t.text] != nil:
		structural[t.text](r, t)
	case r.restate(t):
	case r.isOwn(t):
		r.use(r.macros[t.text], t)
	default:
		r.record(t)
	}
}

// readsMore does what release 0.3 did not, and reports whether it has dealt with t.
func (r *reader) readsMore(t token) bool {
	if !t.isCommand() {
		r.noticeProofHeading(t)
		return false
	}
	if notice := noticed[t.text]; notice != nil {
		r.ahead(func() { notice(r, t) })
		return false
	}
	if handle := furtherDefining[t.text]; handle != nil && (!r.isOwn(t) || r.macros[t.text].opaque) {
		handle(r, t)
		return true
	}
	return defining[t.text] == nil && (r.choose(t) || r.declare(t) || !r.inPackage() && r.bareEnvironment(t))
}

func (r *reader) isOwn(t token) bool { return r.macros[t.text] != nil && !t.builtIn }

var braceStep = map[string]int{"{": 1, "}": -1}

// handlers has what is done for each command.
type handlers map[string]func(*reader, token)

// byCommand gives each command of a list an entry of its own.
func byCommand[M ~map[string]V, V any](lists M) M {
	each := M{}
	for commands, value := range lists {
		for command := range strings.FieldsSeq(commands) {
			each[command] = value
		}
	}
	return each
}

// The defining and the structural commands mean the same even if the paper redefines them. Those
// that are noticed only have their arguments looked at, and are then read like any other.
var defining, structural, furtherDefining, noticed handlers

// The tables are filled here, since reading a package leads back to them.
func init() {
	defining = byCommand(handlers{
		`\newcommand \renewcommand \providecommand \DeclareRobustCommand \newrobustcmd \renewrobustcmd`: (*reader).newCommand,
		`\newenvironment \renewenvironment`: (*reader).newEnvironment,
		`\def \gdef \edef \xdef`:            (*reader).def,
		`\let`:                              (*reader).let,

		`\DeclareMathOperator`:     declaration(1),
		`\DeclarePairedDelimiter`:  declaration(2),
		`\DeclarePairedDelimiterX`: declaration(3),
		`\NewDocumentCommand \RenewDocumentCommand \ProvideDocumentCommand \DeclareDocumentCommand`: (*reader).documentCommand,
		`\NewDocumentEnvironment \RenewDocumentEnvironment`:                                         (*reader).documentEnvironment,

		`\newtheorem \spnewtheorem \newmdtheoremenv \newtheoremrep`: (*reader).newTheorem,
		`\declaretheorem`: (*reader).declareTheorem,

		`\newif`: (*reader).newIf,
		`\else`:  (*reader).otherBranch,
		`\fi`:    (*reader).endTest,

		inputs:        (*reader).input,
		packageInputs: (*reader).usePackages,
		`\endinput`:   (*reader).endInput,
	})
	structural = byCommand(handlers{
		`\begin`:                      (*reader).begin,
		`\end`:                        (*reader).end,
		`\label`:                      (*reader).label,
		strings.Join(headings, space): (*reader).heading,
	})
	furtherDefining = byCommand(handlers{
		`\DeclareDocumentEnvironment \ProvideDocumentEnvironment`: (*reader).documentEnvironment,
		`\NewEnviron \RenewEnviron`:                               (*reader).newEnviron,

		`\mdtheorem \renewtheorem \newshadetheorem \newshadedtheorem \newframedtheorem \newboxedtheorem`: (*reader).newTheorem,
		`\newkeytheorem`: (*reader).declareTheorem,
		`\newtcbtheorem \renewtcbtheorem \NewTcbTheorem \RenewTcbTheorem \DeclareTcbTheorem`: (*reader).newBoxTheorem,

		furtherInputs: (*reader).input,
		`\documentclass \LoadClass \LoadClassWithOptions`: (*reader).loadClass,
		`\RequirePackageWithOptions`:                      (*reader).usePackages,
	})
	noticed = byCommand(handlers{
		`\excludecomment \excludeversion`:                 marksRaw(switchedOff),
		`\includecomment \includeversion \specialcomment`: marksRaw(notRaw),
		`\lstnewenvironment \DefineVerbatimEnvironment`:   marksRaw(verbatimText),

		`\newboolean \provideboolean \newbool \providebool \setboolean \setbool \booltrue \boolfalse`: (*reader).setSwitch,
		`\newtoggle \providetoggle \settoggle \toggletrue \togglefalse`:                               (*reader).setSwitch,

		`\newcounter \numberwithin \counterwithin \counterwithout \newaliascnt`: (*reader).arrangeCounter,
		`\setcounter \addtocounter \stepcounter \refstepcounter`:                (*reader).changeCounter,
		`\appendix`:                (*reader).appendix,
		`\caption`:                 (*reader).caption,
		`\\ \tag \nonumber \notag`: (*reader).inRow,
		`\[`:                       (*reader).beginDisplay,
		`\]`:                       (*reader).endDisplay,

		`\proves`: (*reader).proves,
		`\qed \QED \qedsymbol \endproof \Halmos \Box \square \blacksquare`: (*reader).endOfProof,

		`\csname \csuse \@nameuse`: (*reader).useByName,
		unreadInputs:               (*reader).unreadInput,
	})
}
