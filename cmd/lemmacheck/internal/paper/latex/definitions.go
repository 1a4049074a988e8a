package latex

// The commands that define a macro.

import (
	"regexp"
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
	r.noteOrigin(m)
	if isGlobal := command.text == `\gdef` || command.text == `\xdef`; !isGlobal {
		r.hidden = append(r.hidden, earlier{m.name, old})
	}
	r.macros[m.name] = m
}

// noteOrigin also keeps a class's own workings from being expanded.
func (r *reader) noteOrigin(m *macro) {
	switch {
	case r.classes == inClass:
		m.origin, m.unfolded = fromClass, nil
		m.opaque = m.opaque || has(m.body, isInternal) || strings.HasSuffix(m.name, "}")
	case r.inPackage():
		m.origin = fromPackage
	}
}

// judge notes whether only TeX could expand a macro, and those that go with it.
func judge(macros ...*macro) {
	var body []token
	for _, m := range macros {
		body = append(body, m.body...)
	}
	for _, m := range macros {
		if isProgram(body) && canUnfold(body) {
			m.unfolded = new(*m)
		}
		m.opaque = isProgram(body)
	}
}

// canUnfold reports whether a body needs only tests, or the name of a macro that it defines.
func canUnfold(body []token) bool {
	text := definesByName.ReplaceAllString(spell(body), "")
	return !has(body, isInternal) && !slices.ContainsFunc(programming, func(command string) bool { return strings.Contains(text, command) })
}

var definesByName = regexp.MustCompile(`\\expandafter\\(?:[gex]?def|let|(?:re)?newcommand)\\csname`)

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
	return m
}

const maxParameters = 9

// name reads that of the macro which is being defined.
func (r *reader) name() string {
	if r.asReleased || r.peek().text != `\csname` {
		return spell(r.argument())
	}
	return r.byName(r.next())
}

func (r *reader) newCommand(command token) {
	r.accept("*")
	m := r.signature(r.name(), command.at)
	judge(m)
	r.define(m, command)
}

func beginOf(environment string) string { return `\begin{` + environment + `}` }
func endOf(environment string) string   { return `\end{` + environment + `}` }

func (r *reader) newEnvironment(command token) {
	r.accept("*")
	name := spell(r.argument())
	begin := r.signature(beginOf(name), command.at)
	end := &macro{name: endOf(name), at: command.at, body: r.argument()}
	judge(begin, end)
	r.define(begin, command)
	r.define(end, command)
	if spell(begin.body) == `\comment` && !r.asReleased {
		r.rawKinds[name] = switchedOff
	}
}

// newEnviron reads one of the package environ, which drops its text unless it sets \BODY.
func (r *reader) newEnviron(command token) {
	name := spell(r.argument())
	m := r.signature(beginOf(name), command.at)
	if m.opaque = true; spell(m.body) == "" {
		r.rawKinds[name] = switchedOff
	}
	r.define(m, command)
}

// bareName is name for TeX's own commands, which take no braces.
func (r *reader) bareName() string {
	if r.peek().text == `\csname` {
		return r.name()
	}
	return r.nextVisible().text
}

func (r *reader) def(command token) {
	m := &macro{name: r.bareName(), at: command.at}
	var pattern []token
	for next := r.peek().text; next != "{" && next != "}" && next != ""; next = r.peek().text {
		pattern = append(pattern, r.next())
	}
	m.body, m.parameters = r.argument(), len(pattern)/2
	isPlain := len(pattern)%2 == 0 && strings.HasPrefix("#1#2#3#4#5#6#7#8#9", spell(pattern))
	if command.text == `\edef` || command.text == `\xdef` {
		m.body, isPlain = r.withDefinitions(m.body), false // as they are now
	}
	if isPlain {
		judge(m)
	}
	if !isPlain || m.opaque {
		m.body, m.opaque = append(pattern, m.body...), true
	}
	r.define(m, command)
}

func (r *reader) let(command token) {
	name := r.bareName()
	r.accept("=")
	value := r.nextVisible()
	if flag, isFlag := map[string]bool{`\iftrue`: true, `\iffalse`: false}[value.text]; isFlag {
		r.flags[name] = truthOf(flag)
		return
	}
	if value.text == `\comment` && r.macros[value.text] == nil && !r.asReleased {
		r.rawKinds[strings.TrimPrefix(name, `\`)] = switchedOff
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
		for range arguments {
			option, _ := r.option()
			m.body = slices.Concat(m.body, option, r.argument())
		}
		r.define(m, command)
	}
}
