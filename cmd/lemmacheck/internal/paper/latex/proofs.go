package latex

// Which statement a proof belongs to.

import (
	"regexp"
	"slices"
	"strings"
)

type proof struct {
	at   Position
	text digester
	// cites has the labels that its title says it proves, and follows the statements that it
	// would prove without a title.
	cites   []string
	follows []*statement
	// titled is set if its title says that it is the proof of something.
	titled bool
}

// section is one that is headed as the proof of a statement.
type section struct {
	level int
	proof *proof
}

var (
	headings = strings.Fields(`\part \chapter \section \subsection \subsubsection \paragraph \subparagraph`)

	reference = regexp.MustCompile(`\\[A-Za-z]*[rR]ef\*?\{([^{}]*)\}|\\hyperref\[([^\]]*)\]`)
	// means is where a title goes on to what the proof uses.
	means      = regexp.MustCompile(`(?i)[ (~](?:using|assuming|from|given|via|by)[ ~\\]`)
	proofOf    = regexp.MustCompile(`(?i)proofs? of`)
	asideKinds = strings.Fields("remark definition example note notation conjecture question assumption")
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
	about := means.Split(space+text.String(), 2)[0]
	for _, m := range reference.FindAllStringSubmatch(about, -1) {
		for label := range strings.SplitSeq(m[1]+m[2], ",") {
			labels = append(labels, strings.TrimSpace(label))
		}
	}
	return labels
}

func isReference(t token) bool {
	return t.isCommand() && strings.HasSuffix(strings.ToLower(t.text), "ref")
}

// beginProof leaves the title out of the text, so that a proof may move to an appendix. The
// arguments of the paper's own environment are its title.
func (r *reader) beginProof(own *macro, at Position) *proof {
	title, _ := r.option()
	if own != nil {
		required := *own
		if own.hasOption {
			required.hasOption, required.parameters = false, own.parameters-1
		}
		title = append(title, slices.Concat(r.arguments(&required)...)...)
	}
	p := r.addProof(at, r.cited(title))
	if own != nil && len(p.cites) == 0 && slices.ContainsFunc(own.body, isReference) {
		p.cites = []string{spell(title)}
	}
	p.follows, p.titled = r.awaitingProof(), proofOf.MatchString(spell(title)) && len(r.sections) == 0
	for _, s := range p.follows {
		s.proved = s.proved || len(p.cites) == 0 || slices.ContainsFunc(s.labels, func(l string) bool { return slices.Contains(p.cites, l) })
	}
	return p
}

func (r *reader) addProof(at Position, cites []string) *proof {
	r.count(at)
	p := &proof{at: at, text: newDigester(), cites: cites}
	r.proofs = append(r.proofs, p)
	return p
}

// awaitingProof returns the latest statement. If that is an aside or has its proof, it also
// returns the latest that needs one.
func (r *reader) awaitingProof() (statements []*statement) {
	for i, s := range slices.Backward(r.stated) {
		needsProof := !s.proved && !slices.Contains(asideKinds, strings.ToLower(s.kind))
		if i == len(r.stated)-1 || needsProof {
			statements = append(statements, s)
		}
		if needsProof {
			break
		}
	}
	return statements
}

// heading begins a section. All of one that is headed "Proof of \ref{…}" is that proof.
func (r *reader) heading(command token) {
	level := slices.Index(headings, command.text)
	r.sections = slices.DeleteFunc(r.sections, func(s section) bool { return s.level >= level })
	r.accept("*")
	r.option()
	title := r.argument()
	r.record(r.withDefinitions(title)...)
	if labels := r.cited(title); proofOf.MatchString(spell(title)) && len(labels) > 0 {
		r.sections = append(r.sections, section{level, r.addProof(command.at, labels)})
		r.stated = nil
	} else if !strings.HasSuffix(command.text, "paragraph") {
		// A proof may still follow in a section of its own.
		r.stated = r.stated[max(0, len(r.stated)-1):]
	}
}

// proofsOfEach gives each proof to its statements, now that all labels are known.
func (r *reader) proofsOfEach() map[*statement][]*proof {
	byLabel := map[string][]*statement{}
	for _, s := range r.found {
		for _, label := range s.labels {
			byLabel[label] = append(byLabel[label], s)
		}
	}
	labelled := func(labels []string) (statements []*statement) {
		for _, label := range labels {
			statements = append(statements, byLabel[label]...)
		}
		return statements
	}
	proofs := map[*statement][]*proof{}
	for _, p := range r.proofs {
		proved := labelled(p.cites)
		if len(proved) == 0 {
			proved = p.follows
			r.noteGuess(p)
		}
		for _, s := range proved {
			for _, original := range append(labelled(s.restates), s) {
				proofs[original] = append(proofs[original], p)
			}
		}
	}
	return proofs
}

func (r *reader) noteGuess(p *proof) {
	switch {
	case !p.titled:
	case len(p.follows) == 0:
		r.note(p.at, `this proof is not followed, as its title has no \ref to a statement`)
	default:
		r.note(p.at, `the title of this proof has no \ref to a statement, so it is taken for that of %s`, p.follows[len(p.follows)-1])
	}
}
