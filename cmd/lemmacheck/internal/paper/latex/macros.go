package latex

import (
	"regexp"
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
	// unfolded is an opaque one as it can be expanded after all, if it needs only tests.
	unfolded *macro
	// specification has the parameters of a definition by xparse.
	specification []parameter
	origin        origin
}

// origin is where a macro was defined.
type origin int

const (
	inPaper origin = iota
	fromPackage
	fromClass
)

// parameter is a letter of xparse, with the value of an option that is not given.
type parameter struct {
	letter   string
	fallback []token
}

// expansion is a use of a macro, and the use whose body had it.
type expansion struct {
	macro *macro
	outer *expansion
	depth int
}

const maxDepth = 200

var programming = []string{`\expandafter`, `\csname`, `\futurelet`, `\noexpand`, `\@ifnextchar`, `\@ifstar`, `\@ifundefined`, `\@for`, `\foreach`}

func has(body []token, is func(command string) bool) bool {
	return slices.ContainsFunc(body, func(t token) bool { return t.isCommand() && is(t.text) })
}

func isProgramming(command string) bool { return slices.Contains(programming, command) }
func looksLikeTest(command string) bool {
	return strings.HasPrefix(command, `\if`) && command != `\iff`
}

// isInternal reports whether a command is for the writers of packages.
func isInternal(command string) bool { return command != `\@` && strings.Contains(command, "@") }

func isProgram(body []token) bool { return has(body, isProgramming) || has(body, looksLikeTest) }

// expandable returns m as it is to be expanded, or nil. A command with tests is expanded only where
// that may bring in a statement, a file or a definition, or switch off its argument.
func (r *reader) expandable(m *macro) *macro {
	if !m.opaque {
		return m
	}
	if m.unfolded == nil || r.asReleased {
		return nil
	}
	body, text := m.unfolded.body, spell(m.unfolded.body)
	isSwitch := func(c string) bool { return r.flags[c] != "" || choices[c].onSwitch != "" || c == `\boolean` }
	switch {
	case strings.HasSuffix(m.name, "}"), has(body, isInput), mayHoldStatement.MatchString(text), definesByName.MatchString(text):
		return m.unfolded
	case m.unfolded.parameters > 0 && has(body, isSwitch):
		return m.unfolded
	}
	return nil
}

var mayHoldStatement = regexp.MustCompile(`\\label\b|\\begin\{[^{}]*(?i:lem|th|prop|cor|proof)`)

const noValue, starGiven, noStar = "-NoValue-", `\BooleanTrue`, `\BooleanFalse`

func (r *reader) arguments(m *macro) (arguments [][]token) {
	parameters := m.specification
	if m.hasOption {
		parameters = []parameter{{"O", m.firstDefault}}
	}
	for _, p := range parameters {
		value := p.fallback
		switch p.letter {
		case "m":
			value = r.argument()
		case "s":
			if r.accept("*") {
				value = []token{{text: starGiven}}
			}
		default:
			if option, given := r.option(); given {
				value = option
			}
		}
		arguments = append(arguments, value)
	}
	for len(arguments) < m.parameters {
		arguments = append(arguments, r.argument())
	}
	return arguments
}

// use puts the body of a macro in the place of its name and arguments.
func (r *reader) use(m *macro, call token) {
	if plain := r.expandable(m); plain != nil && !r.namesItself(m, call) {
		r.unread(r.substituted(plain, call, r.arguments(plain))...)
		return
	}
	tokens := r.withDefinitions([]token{{text: m.name, at: call.at}})
	if has(tokens, isInput) {
		say := r.doubt // a package often reads files of TeX's own
		if m.origin == inPaper {
			say = r.note
		}
		say(call.at, "%s may put in a file, which is not followed", m.name)
	}
	if has(tokens, func(c string) bool { return c == `\csname` }) && m.origin != fromClass {
		r.doubt(call.at, `%s makes the name of a macro by \csname, and that macro is not followed`, m.name)
	}
	if m.origin == fromClass {
		tokens = append(tokens[:1], fold(tokens[1:]))
	}
	r.record(tokens...)
}

// fold returns one token that stands for some, so that no pattern finds a word in them.
func fold(tokens []token) token {
	var text transcript
	for _, t := range tokens {
		text.add(t.text)
	}
	return token{text: folded + digest(text)}
}

// namesItself reports whether the body of m has led to m without calling it, as that of a size
// command does, or to a call that a test will end.
func (r *reader) namesItself(m *macro, call token) bool {
	for e := call.from; e != nil; e = e.outer {
		if e.macro == m.unfolded {
			return true
		}
		if e.macro != m {
			continue
		}
		i := slices.IndexFunc(m.body, func(t token) bool { return t.text == m.name })
		isHandedOn := i > 0 && m.body[i-1].isCommand() && r.macros[m.body[i-1].text] == nil
		return isHandedOn || m.origin != inPaper || has(m.body, isInternal)
	}
	return false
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
		t.at, t.offset, t.from = call.at, call.offset, this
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
		if !r.asReleased {
			all = append(all, r.namedBy(all[i:])...)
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
