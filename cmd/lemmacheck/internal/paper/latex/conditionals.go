package latex

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// truth is the outcome of a test.
type truth string

const (
	yes       truth = "true"
	no        truth = "false"
	undecided truth = "undecided"
)

func truthOf(holds bool) truth {
	if holds {
		return yes
	}
	return no
}

func (t truth) opposite() truth { return map[truth]truth{yes: no, no: yes, undecided: undecided}[t] }

// branch is a conditional that has not met its \fi. Both branches of an undecided one are read.
type branch struct {
	test  token
	truth truth
	// environments is how many were open at its start.
	environments int
	// isComment is set if no setting could bring in the branch that is skipped.
	isComment bool
}

var primitiveTests = strings.Fields(`\iftrue \iffalse \if \ifx \ifcat \ifnum \ifdim \ifodd \ifcase \ifmmode \ifvmode \ifhmode \ifinner \ifdefined \ifcsname`)

// isTest reports whether a \fi belongs to a command that has just been read. One such as
// \ifthenelse takes its branches in braces.
func (r *reader) isTest(t token) bool {
	switch {
	case !looksLikeTest(t.text) || r.macros[t.text] != nil || choices[t.text].decide != nil && !r.asReleased:
		return false
	case r.flags[t.text] != "" || slices.Contains(primitiveTests, t.text):
		return true
	}
	return r.peek().text != "{"
}

func (r *reader) newIf(token) { r.flags[r.nextVisible().text] = no }

// flagSetBy returns "draft" for \drafttrue and \draftfalse.
func flagSetBy(t token) string {
	for _, value := range []truth{yes, no} {
		if name, found := strings.CutSuffix(t.text[1:], string(value)); found {
			return name
		}
	}
	return space
}

// setFlag obeys such a command, and reports whether t is one.
func (r *reader) setFlag(t token) bool {
	flag := booleanPrefix + flagSetBy(t)
	if r.flags[flag] == "" {
		return false
	}
	r.set(flag, truthOf(strings.HasSuffix(t.text, string(yes))))
	return true
}

func (r *reader) set(flag string, value truth) {
	if r.undecided > 0 || r.braces > 0 {
		value = undecided
	}
	r.flags[flag] = value
}

// isDefined cannot tell in the preamble, which may ask after a command of LaTeX's.
func (r *reader) isDefined(name string) truth {
	if defined := r.macros[name] != nil; defined || r.inDocument() {
		return truthOf(defined)
	}
	return undecided
}

func (r *reader) decide(test token) truth {
	switch test.text {
	case `\iftrue`:
		return yes
	case `\iffalse`:
		return no
	case `\ifdefined`:
		return r.isDefined(r.nextVisible().text)
	case `\ifx`:
		a, b := r.nextVisible(), r.nextVisible()
		r.record(r.withDefinitions([]token{a, b})...)
		return r.meanTheSame(a, b)
	}
	return cmp.Or(r.flags[test.text], undecided)
}

func (r *reader) meanTheSame(a, b token) truth {
	isNothing := func(t token) bool { return t.text == `\undefined` || t.text == `\@undefined` }
	switch first, second := r.macros[a.text], r.macros[b.text]; {
	case r.asReleased:
	case isNothing(a):
		return r.isDefined(b.text).opposite()
	case isNothing(b):
		return r.isDefined(a.text).opposite()
	case first != nil && second != nil && !first.opaque && !second.opaque:
		return truthOf(spell(first.body) == spell(second.body))
	}
	return undecided
}

// compare decides \if and \ifnum on plain values. It reports whether those had no macro in them.
func (r *reader) compare(test token) (outcome truth, isLiteral bool) {
	const longest = 12 // tokens
	var operands []token
	r.ahead(func() {
		for range longest {
			operands = append(operands, r.next())
		}
	})
	for length := 1; length <= len(operands); length++ {
		text := r.expanded(slices.Concat([]token{{text: "<"}}, operands[:length], []token{{text: ">"}}))
		outcome, used := comparison(test.text, text[1:len(text)-1])
		if outcome != undecided {
			isLiteral = !slices.ContainsFunc(operands[:length-used], r.isOwn)
			r.skip(length - used)
			return outcome, isLiteral
		}
	}
	return undecided, false
}

var (
	twoCharacters = regexp.MustCompile(`^(?:([^\\])([^\\])|(\d)(\\.*))$`)
	twoNumbers    = regexp.MustCompile(`^ ?(-?\d{1,9}) ?([<=>]) ?(-?\d{1,9})(\D.*)$`)
)

// comparison returns 1 beside the outcome if the last token only showed where the operands end.
func comparison(test, operands string) (outcome truth, beyond int) {
	if m := twoCharacters.FindStringSubmatch(operands); m != nil && test == `\if` {
		if m[4] != "" && structural[m[4]] == nil && defining[m[4]] == nil {
			return undecided, 0 // the command could stand for that digit
		}
		return truthOf(m[1] != "" && m[1] == m[2]), min(len(m[4]), 1)
	}
	if m := twoNumbers.FindStringSubmatch(operands); m != nil && test == `\ifnum` {
		a, _ := strconv.Atoi(m[1])
		b, _ := strconv.Atoi(m[3])
		return truthOf(cmp.Compare(a, b) == strings.Index("<=>", m[2])-1), 1
	}
	return undecided, 0
}

func (r *reader) beginTest(test token) {
	b := branch{test, r.decide(test), len(r.environments), test.text == `\iffalse` || test.text == `\iftrue`}
	if (test.text == `\if` || test.text == `\ifnum`) && !r.asReleased {
		b.truth, b.isComment = r.compare(test)
	}
	if r.text.endsIn(`\unless`) && !r.asReleased {
		b.truth = b.truth.opposite()
	}
	if b.truth == undecided && test.text != `\ifmmode` {
		r.doubtBranch(test)
	}
	if !b.isComment {
		r.record(test, token{text: string(b.truth)})
	}
	if b.truth == no && r.skipBranch(b, test) == `\fi` {
		return
	}
	r.branches = append(r.branches, b)
	if b.truth == undecided {
		r.undecided++
	}
}

func (r *reader) doubtBranch(test token) {
	r.doubt(test.at, "only TeX can tell which branch of this %s is set, so both are read", test.text)
}

// skipBranch returns the \else or \fi that ends it. Its text still counts for the statement
// that it is in, which another version of the paper may set.
func (r *reader) skipBranch(b branch, start token) string {
	for depth := 0; ; {
		t := r.next()
		switch {
		case t.text == "":
			refuse(b.test.at, `%s is never closed by \fi`, b.test.text)
		case depth == 0 && (t.text == `\else` || t.text == `\fi`):
			if b.isComment {
				r.forget(start)
			}
			return t.text
		case t.text == `\fi`:
			depth--
		case r.isTest(t):
			depth++
		}
		if !b.isComment {
			r.record(t)
		}
	}
}

func (r *reader) otherBranch(t token) {
	if len(r.branches) == 0 {
		return
	}
	b := r.branches[len(r.branches)-1]
	if b.truth == undecided {
		// Each branch may begin the same environment in its own way.
		for len(r.environments) > b.environments {
			r.leave()
		}
		r.record(t)
		return
	}
	r.skipBranch(b, t)
	r.endTest(t)
}

func (r *reader) endTest(token) {
	if len(r.branches) == 0 {
		return
	}
	b := r.branches[len(r.branches)-1]
	r.branches = r.branches[:len(r.branches)-1]
	if b.truth == undecided {
		r.undecided--
	}
	if !b.isComment {
		r.record(token{text: `\fi`})
	}
}
