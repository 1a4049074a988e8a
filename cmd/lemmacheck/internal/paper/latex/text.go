package latex

// The text that has been read, and its digests.

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"
)

// transcript is tokens without white space, each followed by the separator.
type transcript []byte

const separator = 0

func (tr *transcript) add(text string) {
	if text != space && text != "~" {
		*tr = append(append(*tr, text...), separator)
	}
}

func (tr transcript) endsIn(text string) bool {
	return bytes.HasSuffix(tr, append([]byte(text), separator))
}

// plain returns a part for a pattern to search. Only a command has a space after it.
func (tr transcript) plain(from, to int) string {
	var b strings.Builder
	for text := range bytes.SplitSeq(tr[max(from, 0):min(to, len(tr))], []byte{separator}) {
		if !bytes.HasPrefix(text, []byte(folded)) {
			b.Write(text)
		}
		if len(text) > 1 && text[0] == '\\' {
			b.WriteString(space)
		}
	}
	return b.String()
}

// folded starts a token that stands for some definitions.
const folded = "\x01"

// mark is a place in the text, which has the macros put in, and in the source, which has not.
type mark struct{ text, source int }

type span struct{ from, to mark }

func (r *reader) here() mark { return mark{len(r.text), r.consumed} }

// before returns the place of a command that has just been read.
func (r *reader) before(command token) mark { return mark{len(r.text), command.offset} }

// record adds to the text. A token is paid for by its length, and by the digests that it may be in.
func (r *reader) record(tokens ...token) {
	for _, t := range tokens {
		r.spend(t.at, len(r.environments)/cheapDepth+len(t.text)/cheapLength)
		r.text.add(t.text)
	}
}

// What a token may have for the price of reading it.
const cheapDepth, cheapLength = 4, 16

const digestLength = 16 // hexadecimal digits

func digest(parts ...[]byte) string {
	hash := sha256.New()
	for _, part := range parts {
		_, _ = hash.Write(part) // a hash cannot fail
	}
	return hex.EncodeToString(hash.Sum(nil))[:digestLength]
}

func (tr transcript) of(s span) []byte { return tr[s.from.text:s.to.text] }

// less returns the pieces of s that are outside the holes within it.
func (s span) less(holes []span) (pieces []span) {
	from := s.from
	for _, hole := range holes {
		isWithin := s.from.text <= hole.from.text && hole.to.text <= s.to.text && hole.to.text-hole.from.text < s.to.text-s.from.text
		if !isWithin || hole.to.text <= from.text {
			continue
		}
		if from.text <= hole.from.text {
			pieces = append(pieces, span{from, hole.from})
		}
		from = hole.to
	}
	return append(pieces, span{from, s.to})
}

// holes returns, in order, the environments that have one of the labels, and their proofs.
func (p *Paper) holes(labels []string) (holes []span) {
	for _, s := range p.labelled(labels) {
		if s.form != section {
			holes = append(holes, s.whole)
		}
		for _, proof := range s.proofs {
			holes = append(holes, proof.span)
		}
	}
	slices.SortFunc(holes, func(a, b span) int { return cmp.Compare(a.from.text, b.from.text) })
	return holes
}

func (p *Paper) labelled(labels []string) (list []*passage) {
	for _, label := range labels {
		list = append(list, p.byLabel[label]...)
	}
	return list
}

// View is a paper in which some labels are tracked by themselves. Their statements and proofs
// are then no part of a section or another environment that they stand in.
type View struct {
	*Paper
	holes []span
}

// Tracking returns the view for some labels.
func (p *Paper) Tracking(labels []string) View { return View{p, p.holes(labels)} }

// Digest returns that of the text of s.
func (v View) Digest(s Statement) string {
	if s.Digest != "" {
		return s.Digest
	}
	var parts [][]byte
	for _, piece := range s.passage.text.less(v.holes) {
		parts = append(parts, v.text.of(piece))
	}
	return digest(parts...)
}

// DigestWithProofs returns one digest for the texts of some statements and their proofs.
func (v View) DigestWithProofs(statements []Statement) string {
	var lines []byte
	for _, s := range statements {
		lines = fmt.Appendln(lines, v.Digest(s), s.ProofDigest)
	}
	return digest(lines)
}

// Rest returns for each file a digest of its source outside the passages that have the given
// labels, and outside their proofs. It leaves out a file that has nothing else.
func (v View) Rest(labels []string) map[string]string {
	isTracked := make([]bool, len(v.source))
	for _, s := range v.tracked(labels) {
		for i := s.from.source; i < min(s.to.source, len(isTracked)); i++ {
			isTracked[i] = true
		}
	}
	rests := map[string][]byte{}
	for k, run := range v.runs {
		end := len(v.source)
		if k+1 < len(v.runs) {
			end = v.runs[k+1].offset
		}
		for i := run.offset; i < end; i++ {
			if !isTracked[i] {
				rests[run.file] = append(rests[run.file], v.source[i])
			}
		}
	}
	digests := map[string]string{}
	for file, rest := range rests {
		digests[file] = digest(rest)
	}
	return digests
}

// tracked returns all that counts for the digests of some labels.
func (v View) tracked(labels []string) (spans []span) {
	for _, s := range v.labelled(labels) {
		if s.isStated() {
			spans = append(spans, s.whole)
		} else {
			spans = append(spans, s.whole.less(v.holes)...)
		}
		for _, proof := range s.proofs {
			spans = append(spans, proof.span)
		}
	}
	return spans
}

// doubt is something that could not be followed. It matters only in text that is tracked.
type doubt struct {
	offset int
	note   string
}

func (r *reader) doubt(at Position, format string, args ...any) {
	if len(r.doubts) < maxItems {
		r.doubts = append(r.doubts, doubt{len(r.text), noteAt(at, format, args...)})
	}
}

// Doubts says what could not be followed in the passages with the given labels, or in their proofs.
func (v View) Doubts(labels []string) (notes []string) {
	spans := v.tracked(labels)
	for _, d := range v.doubts {
		hasIt := func(s span) bool { return s.from.text <= d.offset && d.offset < s.to.text }
		if slices.ContainsFunc(spans, hasIt) && !slices.Contains(notes, d.note) {
			notes = append(notes, d.note)
		}
	}
	return notes
}
