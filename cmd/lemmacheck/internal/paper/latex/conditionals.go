package latex

import (
	"slices"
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

// branch is a conditional that has not met its \fi. Both branches of an undecided one are read.
type branch struct {
	test  token
	truth truth
	// environments is how many were open at its start.
	environments int
}

var primitiveTests = strings.Fields(`\iftrue \iffalse \if \ifx \ifcat \ifnum \ifdim \ifodd \ifcase \ifmmode \ifvmode \ifhmode \ifinner \ifdefined \ifcsname`)

// isTest reports whether a \fi belongs to a command that has just been read. One such as
// \ifthenelse takes its branches in braces.
func (r *reader) isTest(t token) bool {
	switch {
	case !strings.HasPrefix(t.text, `\if`) || t.text == `\iff` || r.macros[t.text] != nil:
		return false
	case r.flags[t.text] != "" || slices.Contains(primitiveTests, t.text):
		return true
	}
	return r.peek().text != "{"
}

func (r *reader) newIf(token) { r.flags[r.nextVisible().text] = no }

// setFlag obeys a command such as \drafttrue, and reports whether t is one.
func (r *reader) setFlag(t token) bool {
	for _, value := range []truth{yes, no} {
		name, found := strings.CutSuffix(t.text[1:], string(value))
		if flag := `\if` + name; found && r.flags[flag] != "" {
			if r.undecided > 0 || r.braces > 0 {
				value = undecided
			}
			r.flags[flag] = value
			return true
		}
	}
	return false
}

func (r *reader) decide(test token) truth {
	switch test.text {
	case `\iftrue`:
		return yes
	case `\iffalse`:
		return no
	case `\ifdefined`:
		// In the preamble that may ask after a command of LaTeX's.
		if defined := r.macros[r.nextVisible().text] != nil; defined || r.inDocument() {
			return truthOf(defined)
		}
	case `\ifx`:
		r.record(r.withDefinitions([]token{r.nextVisible(), r.nextVisible()})...)
	}
	if value := r.flags[test.text]; value != "" {
		return value
	}
	return undecided
}

func (r *reader) beginTest(test token) {
	b := branch{test, r.decide(test), len(r.environments)}
	if !b.isComment() {
		r.record(test, token{text: string(b.truth)})
	}
	if b.truth == no && r.skipBranch(b) == `\fi` {
		return
	}
	r.branches = append(r.branches, b)
	if b.truth == undecided {
		r.undecided++
	}
}

// isComment reports whether no setting could bring in the branch that is skipped.
func (b branch) isComment() bool { return b.test.text == `\iffalse` || b.test.text == `\iftrue` }

// skipBranch returns the \else or \fi that ends it. Its text still counts for the statement
// that it is in, which another version of the paper may set.
func (r *reader) skipBranch(b branch) string {
	for depth := 0; ; {
		t := r.next()
		switch {
		case t.text == "":
			refuse(b.test.at, `%s is never closed by \fi`, b.test.text)
		case depth == 0 && (t.text == `\else` || t.text == `\fi`):
			return t.text
		case t.text == `\fi`:
			depth--
		case r.isTest(t):
			depth++
		}
		if !b.isComment() {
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
	r.skipBranch(b)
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
	if !b.isComment() {
		r.record(token{text: `\fi`})
	}
}
