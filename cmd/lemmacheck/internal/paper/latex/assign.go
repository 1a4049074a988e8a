package latex

// Which statement a proof belongs to.

import (
	"regexp"
	"slices"
	"strings"
)

// event is a statement, a proof, or with neither a heading.
type event struct {
	statement *passage
	proof     *proof
	// offset is its place in the text.
	offset int
}

// state notes that a statement is set here, so that its proof may follow.
func (r *reader) state(s *passage, command token) {
	if r.endDisplay(command); s.needsProof() {
		r.limitLoose(r.before(command))
	}
	r.events = append(r.events, event{statement: s, offset: len(r.text)})
}

const (
	referenceTo = `\\[A-Za-z]*[rR]ef ?\*?\{([^{}]*)\}|\\hyperref ?\[([^\]]*)\]`
	// named is "Lemma \ref{a}", or several. style is what only says how they are set.
	named = `(?:the)?(?:` + kindWord + `)?` + style + `((?:(?:` + referenceTo + `)(?:,|and)*)+)`
	style = `(?:\\\S+ |[{}.:\[])*?`
)

var (
	reference = regexp.MustCompile(referenceTo)
	// means is where a title goes on to what the proof uses.
	means = regexp.MustCompile(`(?i)[ (~](?:using|assuming|from|given|via|by)[ ~\\]`)
	// These search a transcript. The first is for the start of a proof, the others for the text before it.
	opening = regexp.MustCompile(`^` + style + `(?:(?:` + proofWord + `(?i:sketch)?)?` + style + `\(?` + style + `(?:[Pp]roof)?[Oo]f` + style + named +
		`|(?:` + proofWord + `)?` + style + `\(` + style + named + style + `\))`)
	headedAgain = regexp.MustCompile(`(?:\\text(?:bf|sc) \{|\\(?:bf|sc|bfseries) )` + named)
	leadIn      = regexp.MustCompile(`(?:prove|proofof)` + named + `[^\\]{0,40}$`)

	numberedName = regexp.MustCompile(`(?i)proofs? of (\pL+)[ ~](\w+(?:\.\w+)*)`)
	anotherProof = regexp.MustCompile(`(?i)second|another|alternat|continu`)
)

// cited returns the labels that a title is about.
func (r *reader) cited(title []token) (labels []string) {
	var text strings.Builder
	for _, t := range title {
		if m := r.macros[t.text]; m != nil && m.parameters == 1 && slices.ContainsFunc(m.body, isReference) {
			t.text = `\ref` // such as \lemref
		}
		text.WriteString(t.text)
	}
	return referredTo(means.Split(space+text.String(), 2)[0])
}

func referredTo(text string) (labels []string) {
	for _, m := range reference.FindAllStringSubmatch(text, -1) {
		labels = append(labels, labelsIn(m[1]+m[2])...)
	}
	return labels
}

func labelsIn(list string) (labels []string) {
	for label := range strings.SplitSeq(list, ",") {
		labels = append(labels, strings.TrimSpace(label))
	}
	return labels
}

func isReference(t token) bool {
	return t.isCommand() && strings.HasSuffix(strings.ToLower(t.text), "ref")
}

// assignment goes through the events in order.
type assignment struct {
	*reader
	paper *Paper
	// stated has the statements since the latest heading, and the one before that.
	stated []*passage
	proved map[*passage]bool
	// since is where the latest statement or proof ended.
	since int
}

// assignProofs gives each proof to its statements, now that all labels are known.
func (r *reader) assignProofs(paper *Paper) {
	a := assignment{reader: r, paper: paper, proved: map[*passage]bool{}}
	for _, e := range r.events {
		switch {
		case e.statement != nil && e.statement.form != float:
			a.stated, a.since = append(a.stated, e.statement), max(e.offset, e.statement.whole.to.text)
		case e.statement != nil:
		case e.proof != nil:
			a.assign(e.proof)
			a.since = e.proof.to.text
		default: // a proof may still follow in a section of its own
			a.stated = a.stated[max(0, len(a.stated)-1):]
		}
	}
	for _, s := range r.found {
		if s.needsProof() && s.proofs == nil && s.next != nil && !r.asReleased && !r.hasEvent(s.next.whole) {
			a.give(&proof{span: s.next.whole}, []*passage{s})
			r.doubts = append(r.doubts, doubt{s.next.whole.from.text, noteAt(s.next.at, "this environment is taken for the proof of %s", s)})
		}
	}
}

// hasEvent reports whether a statement, a proof or a heading begins within s.
func (r *reader) hasEvent(s span) bool {
	return slices.ContainsFunc(r.events, func(e event) bool { return s.from.text <= e.offset && e.offset < s.to.text })
}

func (a *assignment) assign(p *proof) {
	awaiting, proved := a.awaiting(p), a.statements(p.cites)
	if len(proved) == 0 && !a.asReleased {
		proved = a.namedBy(p)
	}
	isNamed := len(proved) > 0
	for _, s := range awaiting {
		isMeant := slices.Contains(proved, s) || !isNamed && len(p.cites) == 0
		a.proved[s] = a.proved[s] || isMeant && (!p.isSketch || a.asReleased)
	}
	if !isNamed && !p.isSection {
		proved = awaiting
	}
	if !isNamed {
		a.noteGuess(p, proved)
	}
	if a.give(p, proved); p.isSection {
		a.stated = nil
	}
}

// statements returns those with the labels that can have a proof.
func (a *assignment) statements(labels []string) []*passage {
	return slices.DeleteFunc(a.paper.labelled(labels), func(s *passage) bool { return s.form == section || s.form == float })
}

// namedBy returns the statements that the words at the start of a proof or before it name.
func (a *assignment) namedBy(p *proof) []*passage {
	const longestOpening, longestStatement = 400, 6000 // bytes of the text
	if m := opening.FindString(a.text.plain(p.from.text, min(p.to.text, p.from.text+longestOpening))); m != "" {
		return a.statements(referredTo(m))
	}
	if m := numberedName.FindStringSubmatch(p.title); m != nil {
		hasName := func(s *passage) bool { return strings.EqualFold(s.kind, m[1]) && s.number == m[2] }
		if i := slices.IndexFunc(a.found, hasName); i >= 0 {
			return []*passage{a.found[i]}
		}
	}
	if a.since >= p.from.text {
		return nil
	}
	before := a.text.plain(max(a.since, p.from.text-longestStatement), p.from.text)
	if again := headedAgain.FindAllString(before, -1); again != nil {
		return a.statements(referredTo(again[len(again)-1]))
	}
	if n := len(a.stated); n == 0 || a.proved[a.stated[n-1]] {
		return a.statements(referredTo(leadIn.FindString(before)))
	}
	return nil
}

// awaiting returns the latest statement that needs a proof, and the very latest too unless that
// has one. An environment that may be a statement is among them, but is not relied on.
func (a *assignment) awaiting(p *proof) (statements []*passage) {
	for i, s := range slices.Backward(a.stated) {
		needsProof := !a.proved[s] && s.needsProof()
		if i == len(a.stated)-1 || needsProof || s.form == unknown && !a.proved[s] {
			statements = append(statements, s)
		}
		if needsProof {
			break
		}
	}
	if len(statements) > 1 && a.proved[statements[0]] && !a.asReleased {
		if anotherProof.MatchString(p.title) {
			return statements[:1]
		}
		return statements[1:]
	}
	return statements
}

func (a *assignment) give(p *proof, statements []*passage) {
	p.digest, p.refers = digest(a.text.of(p.span)), referredTo(p.title+a.text.plain(p.from.text, p.to.text))
	p.refers = slices.DeleteFunc(p.refers, func(label string) bool { return slices.Contains(p.cites, label) })
	for _, s := range statements {
		for _, original := range append(a.statements(s.restates), s) {
			original.proofs = append(original.proofs, p)
		}
	}
}

func (a *assignment) noteGuess(p *proof, proved []*passage) {
	isTitled := proofOf.MatchString(p.title) && !p.isNested
	switch n := len(proved); {
	case n == 0 && p.isNested:
	case n == 0:
		a.note(p.at, `this proof is given to no statement, as none comes before it and its title has no \ref to one`)
	case isTitled:
		a.note(p.at, `the title of this proof has no \ref to a statement, so it is taken for that of %s`, proved[n-1])
	case p.isNested, anotherProof.MatchString(p.title):
	case slices.ContainsFunc(a.stated[len(a.stated)-1].proofs, func(p *proof) bool { return !p.isSketch }):
		a.note(p.at, `this proof comes after another and has no \ref in its title, so it is taken for that of %s`, proved[n-1])
	}
}
