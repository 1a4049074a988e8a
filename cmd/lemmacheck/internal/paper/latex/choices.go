package latex

// The tests that take their branches in braces, such as \ifthenelse.

import (
	"cmp"
	"path/filepath"
	"regexp"
	"strings"
)

// A flag is kept under its name after one of these.
const booleanPrefix, togglePrefix = `\if`, "toggle "

// choice is such a test.
type choice struct {
	// decide reads the condition.
	decide func(*reader, token) truth
	// branches says which it takes, in their order: T where the condition holds, F where not.
	branches string
	// onSwitch is the prefix of the flag that it names, if it names one.
	onSwitch string
}

var choices map[string]choice

func init() {
	onSwitch := func(prefix, branches string) choice {
		return choice{func(r *reader, _ token) truth { return r.flag(prefix + r.expanded(r.argument())) }, branches, prefix}
	}
	isDefined := func(r *reader, _ token) truth { return r.isDefined(spell(r.argument())) }
	isNameDefined := func(r *reader, command token) truth { return r.isDefined(r.byName(command)) }
	choices = map[string]choice{
		`\ifthenelse`: {decide: (*reader).condition, branches: "TF"}, `\IfFileExists`: {decide: (*reader).fileExists, branches: "TF"},
		`\ifbool`: onSwitch(booleanPrefix, "TF"), `\notbool`: onSwitch(booleanPrefix, "FT"),
		`\iftoggle`: onSwitch(togglePrefix, "TF"), `\nottoggle`: onSwitch(togglePrefix, "FT"),
		`\ifdef`: {decide: isDefined, branches: "TF"}, `\ifundef`: {decide: isDefined, branches: "FT"},
		`\ifcsdef`: {decide: isNameDefined, branches: "TF"}, `\ifcsundef`: {decide: isNameDefined, branches: "FT"},
	}
	for _, branches := range []string{"TF", "T", "F"} {
		choices[`\IfNoValue`+branches] = choice{decide: argumentIs(noValue, yes), branches: branches}
		choices[`\IfValue`+branches] = choice{decide: argumentIs(noValue, no), branches: branches}
		choices[`\IfBoolean`+branches] = choice{decide: argumentIs(starGiven, yes), branches: branches}
	}
}

func argumentIs(text string, then truth) func(*reader, token) truth {
	return func(r *reader, _ token) truth {
		if spell(r.argument()) == text {
			return then
		}
		return then.opposite()
	}
}

func (r *reader) flag(name string) truth { return cmp.Or(r.flags[name], undecided) }

// choose reads the branch that is set, and reports whether t is a test that it could decide.
// The other branch still counts for the statement that it is in.
func (r *reader) choose(t token) bool {
	c := choices[t.text]
	if c.decide == nil || r.isOwn(t) {
		return false
	}
	outcome := undecided
	length := r.ahead(func() { outcome = c.decide(r, t) })
	if outcome == undecided {
		r.ahead(func() { r.countBoth(t, r.groups()) })
		return false
	}
	r.skip(length)
	var taken, other []token
	for _, letter := range c.branches {
		if branch := r.argument(); truthOf(letter == 'T') == outcome {
			taken = branch
		} else {
			other = branch
		}
	}
	r.record(fold(other))
	r.unread(taken...)
	return true
}

// countBoth is for a test that cannot be decided. Each flag in it counts, as that may decide it.
func (r *reader) countBoth(test token, arguments []token) {
	if r.doubtBranch(test); mayHoldStatement.MatchString(spell(arguments)) && !r.inPackage() {
		r.note(test.at, "only TeX can tell which branch of this %s is set, so the statements of both are read", test.text)
	}
	r.record(fold(r.withDefinitions(append([]token{test}, arguments...))))
}

// fileExists cannot tell for a package, which may be among TeX's own.
func (r *reader) fileExists(command token) truth {
	name := r.fileName()
	_, found := r.find(name, ".tex", command.at)
	if extension := filepath.Ext(name); !found && (extension == ".sty" || extension == ".cls") {
		return undecided
	}
	return truthOf(found)
}

var simpleCondition = regexp.MustCompile(`^(\\not|\\NOT)? ?(?:\\boolean\{([^{}\\]+)\}|\\equal\{([^{}\\]*)\}\{([^{}\\]*)\}|` +
	`([-\d <=>]+)|\\isundefined\{?(\\[A-Za-z@]+)\}?)$`)

// condition decides that of \ifthenelse, if it is a flag or one comparison.
func (r *reader) condition(token) (outcome truth) {
	tokens := r.argument()
	m := simpleCondition.FindStringSubmatch(spell(tokens))
	if m == nil {
		m = simpleCondition.FindStringSubmatch(r.expanded(tokens))
	}
	switch {
	case m == nil:
		return undecided
	case m[6] != "":
		outcome = r.isDefined(m[6]).opposite()
	case m[2] != "":
		outcome = r.flag(booleanPrefix + m[2])
	case m[5] != "":
		outcome, _ = comparison(`\ifnum`, m[5]+space)
	default:
		outcome = truthOf(m[3] == m[4])
	}
	if m[1] != "" {
		return outcome.opposite()
	}
	return outcome
}

// setSwitch obeys \newboolean, \toggletrue and the like.
func (r *reader) setSwitch(command token) {
	flag := booleanPrefix + r.expanded(r.argument())
	if strings.Contains(command.text, "toggle") {
		flag = togglePrefix + strings.TrimPrefix(flag, booleanPrefix)
	}
	switch {
	case strings.HasPrefix(command.text, `\new`), strings.HasPrefix(command.text, `\provide`):
		r.flags[flag] = cmp.Or(r.flags[flag], no)
	case strings.HasPrefix(command.text, `\set`):
		value := truth(strings.ToLower(r.expanded(r.argument())))
		if value != yes && value != no {
			value = undecided
		}
		r.set(flag, value)
	default:
		r.set(flag, truthOf(strings.HasSuffix(command.text, string(yes))))
	}
}
