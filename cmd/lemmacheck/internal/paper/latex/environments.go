package latex

import (
	"slices"
	"strings"
)

// environment is one that is open.
type environment struct {
	name string
	// passage is its text, which matters only once it is among those found.
	*passage
	proof *proof
	// isInnerPart is set if the definition of another has begun it.
	isInnerPart bool
	// isBare is set if it was begun as in \lemma, with no \begin.
	isBare bool
	row    *row
	// definitions and braces are how many of each there were at its start.
	definitions, braces int
}

// maxOpen bounds the environments that are open at once.
const maxOpen = 100

const document = "document"

var (
	releasedEquations = strings.Fields("equation align alignat flalign gather multline eqnarray subequations IEEEeqnarray dmath")
	equations         = append(strings.Fields("numcases subnumcases empheq displaymath xalignat"), releasedEquations...)
	// counted are the other environments that a label in them refers to.
	lists   = strings.Fields("enumerate itemize description inparaenum compactenum")
	counted = append(strings.Fields("figure table algorithm algorithmic"), lists...)
	// layout only says how something is set.
	layout = strings.Fields("center flushleft flushright minipage small footnotesize samepage sloppypar tabular tikzpicture document")
)

func isAmong(names []string, name string) bool {
	return slices.Contains(names, strings.TrimSuffix(name, "*"))
}

func (r *reader) inDocument() bool {
	return len(r.found) > 0 || slices.ContainsFunc(r.environments, func(e environment) bool { return e.name == document })
}

// newPassage returns one that starts here.
func (r *reader) newPassage(f form, kind string, command token) *passage {
	return &passage{form: f, kind: kind, at: command.at, text: span{from: r.here()}, whole: span{from: r.before(command)}}
}

// add also puts it among those found.
func (r *reader) add(f form, kind string, command token) *passage {
	r.count(command.at)
	r.found = append(r.found, r.newPassage(f, kind, command))
	return r.found[len(r.found)-1]
}

func (r *reader) begin(command token) {
	if name := r.expanded(r.argument()); !r.readRaw(name, command) {
		r.enter(name, command)
	}
}

func (r *reader) enter(name string, command token) {
	if len(r.environments) == maxOpen {
		refuse(command.at, "environments are nested deeper than the limit of %d", maxOpen)
	}
	e := environment{name: name, definitions: len(r.hidden), braces: r.braces}
	e.passage = r.newPassage(unknown, capitalised(strings.TrimSuffix(name, "*")), command)
	e.isInnerPart = command.from != nil && strings.HasPrefix(command.from.macro.name, `\begin{`)
	own := r.macros[beginOf(name)]
	isEquation := isAmong(releasedEquations, name) || isAmong(equations, name) && !r.asReleased
	switch theorem, isTheorem := r.theorem(name); {
	case isTheorem && (r.asReleased || !saysProof.MatchString(theorem.kind)):
		e.passage = r.beginStatement(theorem, command)
	case strings.TrimSuffix(name, "*") == "restatable":
		e.passage = r.beginRestatable(command)
	case isTheorem || r.isProof(name, own):
		e.form, e.proof = float, r.beginProof(name, own, command)
	case isEquation && (own == nil || own.origin == fromClass):
		r.record(token{text: beginOf(name)})
		start := e.whole.from
		e.passage = r.add(equation, equationKind, command)
		e.whole.from, e.row = start, r.beginRows(e)
	default:
		r.beginOther(&e, own, command)
	}
	r.environments = append(r.environments, e)
}

func (r *reader) beginOther(e *environment, own *macro, command token) {
	if isAmong(counted, e.name) {
		e.form = float
	}
	if e.form == unknown && !isAmong(layout, e.name) {
		r.mayBeProof(e)
	}
	if !isAmong(lists, e.name) {
		r.ahead(func() {
			options, _ := r.option()
			r.labelByOption(e.passage, options)
		})
	}
	if own != nil {
		r.use(own, command)
	} else {
		r.record(token{text: beginOf(e.name)})
	}
	if e.name == "appendices" {
		r.appendix(command)
	}
}

// bareEnvironment reads \lemma, \endlemma and \proof, by which one environment is made of
// another. It reports whether t is such a command.
func (r *reader) bareEnvironment(t token) bool {
	if own := r.macros[t.text]; r.isOwn(t) && own.origin != fromClass && (!own.opaque || !saysProof.MatchString(spell(own.body))) {
		return false
	}
	n := len(r.environments)
	_, isTheorem := r.theorems[t.text[1:]]
	switch {
	case t.text == `\proof`:
		title, _ := r.option()
		r.beginLoose(title, t)
	case isTheorem && t.from != nil:
		r.enter(t.text[1:], t)
		r.environments[n].isBare = true
	case n > 0 && r.environments[n-1].isBare && t.text == `\end`+r.environments[n-1].name:
		r.leave()
	default:
		return false
	}
	return true
}

func (r *reader) end(command token) {
	name := r.expanded(r.argument())
	i := len(r.environments) - 1
	for i >= 0 && r.environments[i].name != name {
		i--
	}
	if i < 0 {
		if r.undecided == 0 && !verbatimBegin.MatchString(beginOf(name)) {
			r.refuseStrayEnd(name, command.at)
		}
		return
	}
	e, own := r.environments[i], r.macros[endOf(name)]
	if own != nil && !command.builtIn && !e.isStated() && e.proof == nil {
		// Its last part comes first, as that may end other environments.
		command.builtIn = true
		r.unread(command, token{text: name, at: command.at})
		r.use(own, token{at: command.at, offset: command.offset, from: command.from})
		return
	}
	for len(r.environments)-1 > i && r.environments[len(r.environments)-1].isBare {
		r.leave()
	}
	if inner := r.environments[len(r.environments)-1]; i < len(r.environments)-1 {
		refuse(inner.at, "%s is not closed before the %s at %s", beginOf(inner.name), endOf(name), command.at)
	}
	if name == document && i == 0 { // and not that of a \subfile
		r.files, r.pending = nil, nil
	}
	r.leave()
	if e.proof == nil && own == nil {
		r.record(token{text: endOf(name)})
	}
	e.whole.to = r.here()
}

func (r *reader) refuseStrayEnd(name string, at Position) {
	if n := len(r.environments); n > 0 && r.environments[n-1].name != document {
		inner := r.environments[n-1]
		refuse(inner.at, "%s is ended by the %s at %s", beginOf(inner.name), endOf(name), at)
	}
	refuse(at, "%s ends nothing", endOf(name))
}

// leave closes the innermost environment.
func (r *reader) leave() {
	e := r.environments[len(r.environments)-1]
	if r.display != nil && r.display.text.from.text >= e.text.from.text {
		r.endDisplay(token{})
	}
	r.endRow(&e)
	r.endLoose(len(r.environments), r.here())
	if e.text.to, e.whole.to = r.here(), r.here(); e.proof != nil {
		e.proof.to = r.here()
	}
	r.environments, r.braces = r.environments[:len(r.environments)-1], e.braces
	r.restore(e.definitions)
}
