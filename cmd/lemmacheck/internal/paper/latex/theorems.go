package latex

// The environments that are statements.

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// theorem is a kind of statement.
type theorem struct {
	kind       string
	unnumbered bool
	// counter is empty if it is not known.
	counter string
	// heading is the kind as it was written, which may cite the statement that it sets again.
	heading []token
	// isBox is set for one of tcolorbox, which takes a title and the label after its prefix.
	isBox  bool
	prefix string
}

// usual are the statements that a document class may have defined.
var usual = strings.Fields("theorem lemma corollary proposition definition conjecture claim observation remark fact example")

func capitalised(name string) string {
	return strings.ToUpper(name[:min(1, len(name))]) + name[min(1, len(name)):]
}

func (r *reader) theorem(name string) (t theorem, ok bool) {
	if t, ok := r.theorems[name]; ok {
		return t, true
	}
	plain, starred := strings.CutSuffix(name, "*")
	if t, ok := r.theorems[plain]; ok && t.isBox {
		t.unnumbered, t.isBox = true, false
		return t, true
	}
	own := r.macros[beginOf(name)]
	return theorem{kind: capitalised(plain), unnumbered: starred}, slices.Contains(usual, plain) && (own == nil || own.origin == fromClass)
}

func (r *reader) kindOf(name string, heading []token) string {
	if kind := r.expanded(heading); kind != "" && !strings.ContainsAny(kind, `\{#`) {
		return kind
	}
	return capitalised(name)
}

func (r *reader) newTheorem(command token) {
	t := theorem{unnumbered: r.accept("*")}
	r.option()
	name := r.expanded(r.argument())
	shared, _ := r.option()
	t.heading = r.argument()
	var within []token
	r.ahead(func() { within, _ = r.option() })
	t.kind, t.counter = r.kindOf(name, t.heading), r.counterFor(name, spell(shared), spell(within))
	if r.theorems[name] = t; command.text == `\newtheoremrep` && !r.asReleased {
		r.theorems[name+"rep"] = t
	}
}

// optionValue returns that of one of some keys in a list such as "name=Lemma, label={a}".
func optionValue(options string, keys ...string) string {
	for _, m := range keyAndValue.FindAllStringSubmatch(options, -1) {
		if slices.Contains(keys, strings.TrimSpace(m[1])) {
			return strings.TrimSpace(m[2] + m[3])
		}
	}
	return ""
}

var (
	keyAndValue      = regexp.MustCompile(`(?:^|,)([\pL ]+)= ?(?:\{([^{}]*)\}|([^,]*))`)
	nameOption       = regexp.MustCompile(`(?:^|,)\s*(?:name|title)\s*=\s*\{?([\pL ]+)`)
	unnumberedOption = regexp.MustCompile(`numbered\s*=\s*(?:no|false)`)
)

// declareTheorem reads that of thmtools, which takes its options before or after the names.
func (r *reader) declareTheorem(token) {
	before, _ := r.option()
	names := spell(r.argument())
	after, _ := r.option()
	options := spell(before) + "," + spell(after)
	shared, within := optionValue(options, "sibling", "numberlike", "sharenumber"), optionValue(options, "numberwithin", "parent", "within")
	for name := range strings.SplitSeq(names, ",") {
		name = strings.TrimSpace(name)
		t := theorem{kind: capitalised(name), unnumbered: unnumberedOption.MatchString(options), counter: r.counterFor(name, shared, within)}
		if m := nameOption.FindStringSubmatch(options); m != nil {
			t.kind = strings.TrimSpace(m[1])
		}
		r.theorems[name] = t
	}
}

// newBoxTheorem reads the [counting]{name}{Kind}{options}{prefix} of tcolorbox.
func (r *reader) newBoxTheorem(token) {
	counting, _ := r.option()
	name, heading, options, prefix := spell(r.argument()), r.argument(), spell(r.argument()), spell(r.argument())
	if prefix != "" {
		prefix += cmp.Or(optionValue(options, "label separator"), ":")
	}
	counter := r.counterFor(name, optionValue(spell(counting), "use counter", "use counter from"), optionValue(spell(counting), "number within"))
	r.theorems[name] = theorem{kind: r.kindOf(name, heading), counter: counter, isBox: true, prefix: prefix}
}

// beginStatement leaves the title to be read as part of the text.
func (r *reader) beginStatement(t theorem, command token) *passage {
	s := r.add(theoremLike, t.kind, command)
	s.unnumbered = t.unnumbered
	r.state(s, command)
	if r.undecided > 0 {
		r.doubt(s.at, "this %s is in a branch, and only TeX can tell whether that is set", strings.ToLower(s.kind))
	}
	title, _ := r.option()
	if t.unnumbered {
		s.restates = r.cited(title)
	}
	if !r.asReleased {
		title = r.describe(s, t, title)
	}
	r.unread(title...)
	return s
}

// restatement is the title of a numbered statement that only sets another again.
var restatement = regexp.MustCompile(`(?i)restat|repeat|again`)

// describe gives a statement its number, and what its arguments say. It returns its whole title.
func (r *reader) describe(s *passage, t theorem, title []token) []token {
	r.labelByOption(s, title)
	if command := optionValue(spell(title), "restate"); command != "" {
		r.restatable[`\`+command] = s
	}
	if restatement.MatchString(spell(title)) {
		s.restates = r.cited(title)
	}
	if t.isBox {
		title = append(title, r.argument()...)
		if marker := r.expanded(r.argument()); marker != "" {
			s.labels = append(s.labels, label{name: t.prefix + marker})
		}
	}
	// A heading or a number that is a reference is that of another statement.
	heading := append(slices.Clip(t.heading), token{text: `\the` + t.counter, at: s.at})
	if others := r.cited(r.withDefinitions(heading)); len(others) > 0 {
		s.restates, s.unnumbered = others, true
	} else if !t.unnumbered {
		s.number = r.step(t.counter)
	}
	return title
}

// beginRestatable reads the [title]{lemma}{command} of thm-restate.
func (r *reader) beginRestatable(command token) *passage {
	title, _ := r.option()
	name := spell(r.argument())
	again := `\` + spell(r.argument())
	t, _ := r.theorem(name)
	s := r.beginStatement(t, command)
	r.unread(title...)
	r.restatable[again] = s
	return s
}

// restate reports whether t sets an earlier statement again, so that its proof may follow.
func (r *reader) restate(t token) bool {
	s := r.restatable[t.text]
	if s != nil {
		r.accept("*")
		r.state(s, t)
	}
	return s != nil
}
