package latex

// The commands that define a macro.

import (
	"slices"
	"strconv"
	"strings"
)

// earlier is what a name meant before an environment redefined it.
type earlier struct {
	name  string
	macro *macro
}

// define gives a macro its name. If it is unclear that the earlier meaning is gone, as in the
// two branches of a test, both count.
func (r *reader) define(m *macro, command token) {
	old := r.macros[m.name]
	switch {
	case m.name == "" || slices.Contains(programming, m.name):
		return
	case old != nil && strings.HasPrefix(strings.ToLower(command.text), `\provide`):
		return
	case old != nil && (r.undecided > 0 || r.braces > 0 || strings.HasPrefix(command.text, `\new`)):
		r.spend(m.at, len(old.body))
		m = &macro{name: m.name, at: m.at, body: slices.Concat(old.firstDefault, old.body, m.firstDefault, m.body), opaque: true}
	}
	if isGlobal := command.text == `\gdef` || command.text == `\xdef`; !isGlobal {
		r.hidden = append(r.hidden, earlier{m.name, old})
	}
	r.macros[m.name] = m
}

// restore undoes the definitions after the first so many.
func (r *reader) restore(kept int) {
	for _, e := range slices.Backward(r.hidden[kept:]) {
		r.macros[e.name] = e.macro
	}
	r.hidden = r.hidden[:kept]
}

// signature reads the [2][default] of a definition, and the body after it.
func (r *reader) signature(name string, at Position) *macro {
	m := &macro{name: name, at: at}
	count, _ := r.option()
	m.parameters, _ = strconv.Atoi(spell(count)) // it has none unless that is a number
	m.parameters = min(m.parameters, maxParameters)
	m.firstDefault, m.hasOption = r.option()
	m.body = r.argument()
	m.opaque = isProgram(m.body)
	return m
}

const maxParameters = 9

func (r *reader) newCommand(command token) {
	r.accept("*")
	r.define(r.signature(spell(r.argument()), command.at), command)
}

func beginOf(environment string) string { return `\begin{` + environment + `}` }
func endOf(environment string) string   { return `\end{` + environment + `}` }

func (r *reader) newEnvironment(command token) {
	r.accept("*")
	name := spell(r.argument())
	begin := r.signature(beginOf(name), command.at)
	end := &macro{name: endOf(name), at: command.at, body: r.argument()}
	begin.opaque = begin.opaque || isProgram(end.body)
	end.opaque = begin.opaque
	r.define(begin, command)
	r.define(end, command)
}

func (r *reader) def(command token) {
	m := &macro{name: r.nextVisible().text, at: command.at}
	var pattern []token
	for next := r.peek().text; next != "{" && next != "}" && next != ""; next = r.peek().text {
		pattern = append(pattern, r.next())
	}
	m.body, m.parameters = r.argument(), len(pattern)/2
	isPlain := len(pattern)%2 == 0 && strings.HasPrefix("#1#2#3#4#5#6#7#8#9", spell(pattern))
	if command.text == `\edef` || command.text == `\xdef` {
		m.body, isPlain = r.withDefinitions(m.body), false // as they are now
	}
	if !isPlain || isProgram(m.body) {
		m.body, m.opaque = append(pattern, m.body...), true
	}
	r.define(m, command)
}

func (r *reader) let(command token) {
	name := r.nextVisible().text
	r.accept("=")
	value := r.nextVisible()
	if flag, isFlag := map[string]bool{`\iftrue`: true, `\iffalse`: false}[value.text]; isFlag {
		r.flags[name] = truthOf(flag)
		return
	}
	m := macro{at: command.at, body: []token{{text: value.text, builtIn: true}}}
	if known := r.macros[value.text]; known != nil {
		m = *known
	}
	m.name, m.opaque = name, m.opaque || isProgram(m.body)
	r.define(&m, command)
}

// declaration returns the reader of a definition that has so many arguments after its name,
// such as that of \DeclareMathOperator.
func declaration(arguments int) func(*reader, token) {
	return func(r *reader, command token) {
		m := &macro{at: command.at, opaque: true}
		if r.accept("*") {
			m.body = []token{{text: "*"}}
		}
		m.name = spell(r.argument())
		if strings.HasSuffix(command.text, "Environment") {
			m.name = beginOf(m.name)
		}
		for range arguments {
			option, _ := r.option()
			m.body = slices.Concat(m.body, option, r.argument())
		}
		r.define(m, command)
	}
}
