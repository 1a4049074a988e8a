package latex

import (
	"slices"
	"strconv"
	"strings"
)

// macro is a command that the paper defines, or one half of an environment.
type macro struct {
	name       string
	at         Position
	parameters int
	// firstDefault is that of the first parameter, if hasOption says that it is optional.
	firstDefault []token
	hasOption    bool
	body         []token
	// opaque is set if only TeX could expand it.
	opaque bool
}

// expansion is a use of a macro, and the use whose body had it.
type expansion struct {
	macro *macro
	outer *expansion
	depth int
}

const maxDepth = 200

var programming = []string{`\expandafter`, `\csname`, `\futurelet`, `\noexpand`, `\@ifnextchar`, `\@ifstar`, `\@ifundefined`, `\@for`, `\foreach`}

func isProgram(body []token) bool {
	return slices.ContainsFunc(body, func(t token) bool {
		return slices.Contains(programming, t.text) || strings.HasPrefix(t.text, `\if`) && t.text != `\iff`
	})
}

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

func (r *reader) arguments(m *macro) (arguments [][]token) {
	if m.hasOption {
		first, given := r.option()
		if !given {
			first = m.firstDefault
		}
		arguments = append(arguments, first)
	}
	for len(arguments) < m.parameters {
		arguments = append(arguments, r.argument())
	}
	return arguments
}

// use puts the body of a macro in the place of its name and arguments.
func (r *reader) use(m *macro, call token) {
	if m.opaque {
		r.record(r.withDefinitions([]token{{text: m.name, at: call.at}})...)
		return
	}
	r.unread(r.substituted(m, call, r.arguments(m))...)
}

func (r *reader) substituted(m *macro, call token, arguments [][]token) (tokens []token) {
	this := enter(m, call)
	for i := 0; i < len(m.body); i++ {
		t := m.body[i]
		if t.text == "#" && i+1 < len(m.body) {
			i++
			if k, err := strconv.Atoi(m.body[i].text); err == nil && k >= 1 && k <= len(arguments) {
				r.spend(call.at, len(arguments[k-1]))
				tokens = append(tokens, arguments[k-1]...)
				continue
			}
			t = m.body[i] // ## stands for #
		}
		t.at, t.from = call.at, this
		tokens = append(tokens, t)
	}
	return tokens
}

// enter refuses a macro that its own body has led to.
func enter(m *macro, call token) *expansion {
	if call.from == nil {
		return &expansion{macro: m}
	}
	for e := call.from; e != nil; e = e.outer {
		if e.macro == m {
			refuse(m.at, "the macros go in a circle: %s; it is entered at %s", call.from.namesFrom(e)+" uses "+m.name, call.at)
		}
	}
	if call.from.depth >= maxDepth {
		refuse(call.at, "macros are nested deeper than the limit of %d", maxDepth)
	}
	return &expansion{m, call.from, call.from.depth + 1}
}

func (e *expansion) namesFrom(first *expansion) string {
	if e == first {
		return e.macro.name
	}
	return e.outer.namesFrom(first) + " uses " + e.macro.name
}

// withDefinitions returns tokens, and after them the body of each macro that they lead to.
func (r *reader) withDefinitions(tokens []token) []token {
	all, seen := slices.Clone(tokens), map[*macro]bool{}
	for i := 0; i < len(all); i++ {
		t := all[i]
		if flag := r.flags[t.text]; flag != "" {
			all = append(all, token{text: string(flag)})
		}
		if m := r.macros[t.text]; m != nil && !seen[m] && !t.builtIn {
			seen[m] = true
			r.spend(tokens[0].at, len(m.body)+len(m.firstDefault))
			all = append(append(all, m.firstDefault...), m.body...)
		}
	}
	return all
}

// expanded spells a label or a file's name, with the macros in it put in.
func (r *reader) expanded(tokens []token) string {
	var plain []token
	inner := stream{spent: r.spent}
	inner.unread(tokens...)
	for t := inner.next(); t.text != ""; t = inner.next() {
		if m := r.macros[t.text]; m != nil && !m.opaque && m.parameters == 0 && !t.builtIn {
			inner.unread(r.substituted(m, t, nil)...)
		} else {
			plain = append(plain, t)
		}
	}
	r.spent = inner.spent
	return spell(plain)
}
