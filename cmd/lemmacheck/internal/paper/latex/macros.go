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
