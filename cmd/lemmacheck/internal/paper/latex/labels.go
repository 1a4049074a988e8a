package latex

// What a label stands for: the environment or the section that it is in.

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

func (r *reader) label(command token) {
	r.option() // cleveref's type
	r.give(r.labelled(), r.expanded(r.argument()), command.at)
}

func (r *reader) give(s *passage, name string, at Position) {
	r.count(at)
	if s == nil || r.asReleased && !s.isStated() {
		return
	}
	if !slices.Contains(r.found, s) {
		if r.found = append(r.found, s); s.form == unknown {
			r.events = append(r.events, event{statement: s, offset: s.whole.from.text})
		}
	}
	isList := func(e environment) bool { return isAmong(lists, e.name) && e.whole.from.text >= s.text.from.text }
	s.labels = append(s.labels, label{name: name, isItem: slices.ContainsFunc(r.environments, isList)})
}

// labelByOption gives s the label in an option such as [label=lem:a].
func (r *reader) labelByOption(s *passage, options []token) {
	if name := optionValue(r.expanded(options), "label"); name != "" && !strings.ContainsAny(name, `\{`) {
		r.give(s, name, s.at)
	}
}

// labelled returns what a label at this point stands for. An item of a statement stands for all
// of it, since it rests on the hypotheses before the list.
func (r *reader) labelled() *passage {
	if r.display != nil {
		return r.display.passage
	}
	latest := r.sections[len(r.sections)-1].passage
	var innermost *passage
	for _, e := range slices.Backward(r.environments) {
		switch {
		case e.isStated():
			return e.passage
		case e.form == float && r.asReleased:
			return nil
		case e.form == float && !isAmong(lists, e.name):
			return cmp.Or(innermost, e.passage)
		case innermost == nil && !e.isInnerPart && !isAmong(layout, e.name) && e.whole.from.text > latest.whole.from.text:
			innermost = e.passage
		}
	}
	return cmp.Or(innermost, latest)
}

// beginDisplay lets \[ and \] hold an equation, for a label after \tag.
func (r *reader) beginDisplay(command token) {
	if r.endDisplay(command); !r.inPackage() {
		r.display = &environment{name: "displaymath", passage: r.newPassage(equation, equationKind, command), row: new(row)}
	}
}

func (r *reader) endDisplay(token) {
	if e := r.display; e != nil {
		r.endRow(e)
		e.text.to, e.whole.to, r.display = r.here(), r.here(), nil
	}
}

// openSection is a section that no heading has ended yet.
type openSection struct {
	level int
	*passage
	// proof is set if it is headed as the proof of a statement.
	proof *proof
}

var (
	headings     = strings.Fields(`\part \chapter \section \subsection \subsubsection \paragraph \subparagraph`)
	labelInTitle = regexp.MustCompile(`\\label\{([^{}]*)\}`)
)

func (r *reader) beginSection(level int, s *passage) {
	r.sections = append(r.sections, openSection{level: level, passage: s})
}

// endSections ends those of a level and below, and whatever cannot go on past a heading.
func (r *reader) endSections(level int, end mark) {
	r.endDisplay(token{})
	if level < slices.Index(headings, `\paragraph`) {
		r.endLoose(0, end)
	}
	r.limitLoose(end)
	for n := len(r.sections); n > 0 && r.sections[n-1].level >= level; n-- {
		s := r.sections[n-1]
		end.text = max(end.text, s.text.from.text)
		if s.text.to, s.whole.to = end, end; s.proof != nil {
			s.proof.to = end
		}
		r.sections = r.sections[:n-1]
	}
}

// endAllSections leaves \end{document} out of the last, so that one more after it is no change.
// The released digest of a section that is a proof has it, though.
func (r *reader) endAllSections() {
	open, end := slices.Clone(r.sections), r.here()
	if r.text.endsIn(endOf(document)) {
		end.text -= len(endOf(document)) + 1
	}
	r.endSections(0, end)
	for _, s := range open {
		if s.proof != nil {
			s.proof.to = r.here()
		}
	}
}

// heading begins a section. All of one that is headed "Proof of \ref{…}" is that proof.
func (r *reader) heading(command token) {
	level, name := slices.Index(headings, command.text), command.text[1:]
	r.endSections(level, r.before(command))
	s := r.newPassage(section, "Section", command)
	if !r.accept("*") {
		s.kind, s.number = r.stepHeading(name)
	}
	r.option()
	title := r.argument()
	r.record(r.withDefinitions(title)...)
	r.beginSection(level, s)
	for _, m := range labelInTitle.FindAllStringSubmatch(spell(title), -1) {
		r.give(s, m[1], command.at)
	}
	isParagraph := strings.HasSuffix(name, "paragraph")
	switch labels := r.cited(title); {
	case proofOf.MatchString(spell(title)) && len(labels) > 0:
		r.sections[len(r.sections)-1].proof = r.addProof(&proof{cites: labels, isSection: true}, r.here(), command)
	case !r.asReleased && (isParagraph && proofHeading.MatchString(spell(title)+".") || onlyProof.MatchString(spell(title))):
		r.beginLoose(title, command)
	case !isParagraph:
		r.events = append(r.events, event{offset: len(r.text)})
	}
}
