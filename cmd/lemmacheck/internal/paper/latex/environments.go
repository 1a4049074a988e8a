package latex

import (
	"slices"
	"strings"
)

// environment is one that is open.
type environment struct {
	name string
	at   Position
	// statement or proof is set if it is one.
	statement *statement
	proof     *proof
	// definitions and braces are how many of each there were at its start.
	definitions, braces int
}

// maxOpen bounds the environments that are open at once.
const maxOpen = 100

const document = "document"

func (r *reader) inDocument() bool {
	return len(r.found) > 0 || slices.ContainsFunc(r.environments, func(e environment) bool { return e.name == document })
}

func (r *reader) begin(command token) {
	e := environment{name: r.expanded(r.argument()), at: command.at, definitions: len(r.hidden), braces: r.braces}
	if len(r.environments) == maxOpen {
		refuse(e.at, "environments are nested deeper than the limit of %d", maxOpen)
	}
	own := r.macros[beginOf(e.name)]
	switch theorem, isTheorem := r.theorem(e.name); {
	case isTheorem:
		e.statement = r.beginStatement(theorem, e.at)
	case strings.TrimSuffix(e.name, "*") == "restatable":
		e.statement = r.beginRestatable(e.at)
	case strings.Contains(strings.ToLower(e.name), "proof") && e.name != "prooftree":
		e.proof = r.beginProof(own, e.at)
	case own != nil:
		r.use(own, command)
	case slices.Contains(equations, strings.TrimSuffix(e.name, "*")):
		r.record(token{text: beginOf(e.name)})
		e.statement = r.add(&statement{kind: equationKind, at: e.at})
	default:
		r.record(token{text: beginOf(e.name)})
	}
	r.environments = append(r.environments, e)
}

func (r *reader) end(command token) {
	name := r.expanded(r.argument())
	i := len(r.environments) - 1
	for i >= 0 && r.environments[i].name != name {
		i--
	}
	if i < 0 {
		if r.undecided == 0 {
			r.refuseStrayEnd(name, command.at)
		}
		return
	}
	e, own := r.environments[i], r.macros[endOf(name)]
	if own != nil && !command.builtIn && e.statement == nil && e.proof == nil {
		// Its last part comes first, as that may end other environments.
		command.builtIn = true
		r.unread(command, token{text: name, at: command.at})
		r.use(own, token{at: command.at, from: command.from})
		return
	}
	if inner := r.environments[len(r.environments)-1]; i < len(r.environments)-1 {
		refuse(inner.at, "%s is not closed before the %s at %s", beginOf(inner.name), endOf(name), command.at)
	}
	r.leave()
	if e.proof == nil && own == nil {
		r.record(token{text: endOf(name)})
	}
	if name == document && !r.inDocumentOfAnother() {
		r.files, r.pending = nil, nil
	}
}

// inDocumentOfAnother is for a \subfile, which has a document of its own.
func (r *reader) inDocumentOfAnother() bool { return len(r.environments) > 0 }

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
	r.environments, r.braces = r.environments[:len(r.environments)-1], e.braces
	r.restore(e.definitions)
}

var (
	equations = strings.Fields("equation align alignat flalign gather multline eqnarray subequations IEEEeqnarray dmath")
	// counted are the other environments that a label in them refers to.
	counted = strings.Fields("enumerate itemize description inparaenum compactenum figure table algorithm algorithmic")
)

func (r *reader) label(command token) {
	r.count(command.at)
	r.option() // cleveref's type
	label := r.expanded(r.argument())
	for _, e := range slices.Backward(r.environments) {
		if e.statement != nil {
			e.statement.labels = append(e.statement.labels, label)
			return
		}
		if e.proof != nil || slices.Contains(counted, strings.TrimSuffix(e.name, "*")) {
			break
		}
	}
	r.otherLabels[label] = command.at
}
