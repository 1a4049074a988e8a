package latex

// Where a proof begins and ends.

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

type proof struct {
	at Position
	span
	title string
	// cites has the labels that its title says it proves.
	cites []string
	// isSection is set if it is all of a section, and isNested if it is within another proof.
	isSection, isNested bool
	// isSketch is set if the proof proper is still to come.
	isSketch bool

	// A loose proof has the depth of the environments around it, and the limit at which it ends
	// unless a sign such as \qed comes later.
	depth int
	limit *mark

	// Once it is whole it has its digest, and the labels that it refers to.
	digest string
	refers []string
}

const (
	proofWord = `(?:Proof|PROOF|Beweis|Preuve|Démonstration|Demostración|Dimostrazione)`
	kindWord  = `(?i:lem|th|prop|cor|claim|obs|fact|conj)[a-z.]*`
)

var (
	proofOf   = regexp.MustCompile(`(?i)proofs? of`)
	saysProof = regexp.MustCompile(proofWord + `|\\proof`)
	onlyProof = regexp.MustCompile(`^` + proofWord + `(?i: sketch)?[.:]?$`)
	// proofHeading leaves out "Proof of work" and "Proof overview".
	proofHeading = regexp.MustCompile(`^` + proofWord + `(?i: sketch)? ?(?:[.:}(]|(?:of|for) (?:the )?(?:main )?(?:\\|` + kindWord + `))`)
	// emphasis is what a heading in running text comes after.
	emphasis = regexp.MustCompile(`(?:\\(?:text(?:bf|it|sc|sl)|emph|underline) \{|\\(?:bf|it|sc|sl|em|bfseries|itshape|scshape|noindent) |\\item \[)$`)
	endSign  = regexp.MustCompile(`\\(?:qed|QED|endproof|Box|square|blacksquare|Halmos)`)
	// setsStatement is for a definition that has such a sign, but is no proof.
	setsStatement = regexp.MustCompile(`(?i)\\begin|stepcounter|` + strings.Join(slices.Concat(usual, asideKinds), "|"))
)

// isProof goes by the name of an environment, and by what the paper's own definition sets.
func (r *reader) isProof(name string, own *macro) bool {
	switch {
	case strings.Contains(strings.ToLower(name), "proof") && name != "prooftree":
		return true
	case r.asReleased:
		return false
	case own == nil:
		return isAmong([]string{"pf", "prf"}, name) || saysProof.MatchString(capitalised(name))
	}
	begin, end := spell(own.body), ""
	if last := r.macros[endOf(name)]; last != nil {
		end = spell(last.body)
	}
	if strings.Contains(begin, `\begin{proof}`) {
		return r.expandable(own) == nil
	}
	return saysProof.MatchString(begin) || endSign.MatchString(end) && !setsStatement.MatchString(begin)
}

// beginProof leaves the title out of the text, so that a proof may move to an appendix. The
// arguments of the paper's own environment are its title.
func (r *reader) beginProof(name string, own *macro, command token) *proof {
	title, _ := r.option()
	if own != nil && own.unfolded != nil {
		own = own.unfolded
	}
	if own != nil {
		required := *own
		if own.hasOption {
			required.hasOption, required.parameters = false, own.parameters-1
		}
		title = append(title, slices.Concat(r.arguments(&required)...)...)
	}
	title = slices.DeleteFunc(title, func(t token) bool { return t.text == noValue || t.text == noStar })
	p := &proof{title: spell(title), cites: r.cited(title), isSketch: saysSketch(name + spell(title))}
	if own != nil && len(p.cites) == 0 && slices.ContainsFunc(own.body, isReference) {
		p.cites = []string{p.title}
	}
	return r.addProof(p, r.startOf(title, command), command)
}

func saysSketch(title string) bool { return strings.Contains(strings.ToLower(title), "sketch") }

// startOf leaves a title to the rest of the source, as it is no part of the text.
func (r *reader) startOf(title []token, command token) mark {
	if len(title) > 0 {
		return r.here()
	}
	return r.before(command)
}

func (r *reader) addProof(p *proof, from mark, command token) *proof {
	r.count(command.at)
	p.at, p.from, p.isNested = command.at, from, r.openProof() != nil
	r.limitLoose(r.before(command))
	r.events = append(r.events, event{proof: p, offset: from.text})
	return p
}

// openProof returns the innermost, or nil.
func (r *reader) openProof() (p *proof) {
	keepLater := func(q *proof) {
		if q != nil && q.limit == nil && (p == nil || q.from.text >= p.from.text) {
			p = q
		}
	}
	for _, s := range r.sections {
		keepLater(s.proof)
	}
	for _, e := range r.environments {
		keepLater(e.proof)
	}
	for _, q := range r.loose {
		keepLater(q)
	}
	return p
}

// proves obeys that of leanblueprint, which is not the sign ⊢ of that name.
func (r *reader) proves(command token) {
	if p := r.openProof(); p != nil && (!r.isOwn(command) || r.macros[command.text].parameters > 0 || r.macros[command.text].opaque) {
		p.cites = append(p.cites, labelsIn(r.expanded(r.argument()))...)
	}
}

// mayBeProof keeps an environment that comes straight after a statement, in case that has no other proof.
func (r *reader) mayBeProof(e *environment) {
	if n := len(r.events); n > 0 && r.events[n-1].statement != nil && r.events[n-1].statement.whole.to.text == len(r.text) {
		r.events[n-1].statement.next = e.passage
	}
}

const mostLoose = 8 // at once

// beginLoose begins a proof that is no environment.
func (r *reader) beginLoose(title []token, command token) {
	r.limitLoose(r.before(command))
	if oldest := r.loose; len(oldest) == mostLoose { // it has no sign
		oldest[0].to, r.loose = *cmp.Or(oldest[0].limit, new(r.here())), oldest[1:]
	}
	p := &proof{title: spell(title), cites: r.cited(title), depth: len(r.environments), isSketch: saysSketch(spell(title))}
	r.loose = append(r.loose, r.addProof(p, r.startOf(title, command), command))
}

// noticeProofHeading begins one at a heading in the running text, such as \textbf{Proof.}
func (r *reader) noticeProofHeading(first token) {
	const longest = 40 // tokens of a heading, and bytes before it
	if len(first.text) != 1 || !strings.Contains("PBD", first.text) || r.inPackage() || !r.inDocument() {
		return
	}
	if p := r.openProof(); p != nil && len(r.text)-p.from.text < longest || !emphasis.MatchString(r.text.plain(len(r.text)-longest, len(r.text))) {
		return
	}
	heading := []token{first}
	r.ahead(func() {
		for len(heading) < longest && heading[len(heading)-1].text != "}" {
			heading = append(heading, r.next())
		}
	})
	isSet := func(e environment) bool { return e.isStated() || e.proof != nil }
	if proofHeading.MatchString(spell(heading)) && !slices.ContainsFunc(r.environments, isSet) {
		r.beginLoose(nil, first)
	}
}

// endOfProof ends a loose proof at its sign. A box is one only after \hfill.
func (r *reader) endOfProof(sign token) {
	n := len(r.loose)
	isBox := slices.Contains([]string{`\Box`, `\square`, `\blacksquare`}, sign.text)
	if n == 0 || r.loose[n-1].depth != len(r.environments) || isBox && !strings.Contains(r.text.plain(len(r.text)-len(`\hfill.{.$.`), len(r.text)), `\hfill`) {
		return
	}
	r.loose[n-1].to, r.loose = r.here(), r.loose[:n-1]
}

// limitLoose notes a place that an open loose proof goes past only if a sign ends it later.
func (r *reader) limitLoose(limit mark) {
	for _, p := range r.loose {
		if p.limit == nil && p.depth >= len(r.environments) {
			p.limit = &limit
		}
	}
}

// endLoose ends those from a depth on, which have met no sign.
func (r *reader) endLoose(depth int, end mark) {
	for n := len(r.loose); n > 0 && r.loose[n-1].depth >= depth; n-- {
		p := r.loose[n-1]
		if p.to, r.loose = end, r.loose[:n-1]; p.limit != nil {
			p.to = *p.limit
		}
	}
}
