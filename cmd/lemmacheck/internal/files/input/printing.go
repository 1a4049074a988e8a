package input

import (
	"bytes"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

var (
	// GAP, Julia, R, Mathematica and MATLAB.
	countsFromOne = regexp.MustCompile(`(?m)Transformation|gap>|julia>|\bc\(|Out\[\d+\]=|^\s*\d+-element |Int\d*\[|^ans =|^>> |^\w+ =\n\n|\A\s*"x"\n|^%\d+ =|^ *f\(1\), f\(2\), …`)

	commentLine = regexp.MustCompile(`(?m)^\s*(?:#|//|% ).*`)
	prompt      = regexp.MustCompile(`^\s*(?:>{1,3}|\?|gp >|gap>|julia>|sage:|In ?\[\d+\]:=?) *\pL`)
	// IPython's and Mathematica's, PARI/GP's, and the one that lemmacheck prints.
	outputLabel = regexp.MustCompile(`(?m)Out ?\[\d+\](?://\w+)? *[=:]|^%\d+ =|^ *f\([01]\), f\([12]\), …`)

	rPosition = regexp.MustCompile(`^[ \t]*\[(\d+)\][ \t]+[^\s=:\[{]`)
	// The offset before each line of od and hexdump.
	dumpOffset  = regexp.MustCompile(`^[ \t]*([[:xdigit:]]+):?(?:\s|$)`)
	firstOffset = regexp.MustCompile(`^\s*(0{4,}:?)[ \t]+(\S+)`)
	rColumns    = regexp.MustCompile(`(?m)^(?:[ \t]*\[,\d+\])+`)
	rRow        = regexp.MustCompile(`(?m)^[ \t]*\[\d+,\][ \t]`)
	juliaSize   = regexp.MustCompile(`^\s*(\d+)(?:-element|×(\d+)) \pL.*`)
	matlabBlock = regexp.MustCompile(`(?m)^[ \t]*Columns? \d+.*`)
	pandasType  = regexp.MustCompile(`(?m)^(?:Name: .*)?dtype: \w+\s*\z`)

	octaveType  = regexp.MustCompile(`(?m)^# type: (.*?)\s*\n(?:# ndims: \d+\s*\n(.*)|# rows: (\d+)\s*\n# columns: (\d+))?`)
	octavePlain = regexp.MustCompile(`^(?:u?int\d+ |float )?matrix$`)
)

func blankAll(text []byte, pattern *regexp.Regexp) (count int) {
	for _, span := range pattern.FindAllIndex(text, -1) {
		blank(text[span[0]:span[1]])
		count++
	}
	return count
}

// blankLabels removes the labels of a result. Some of them look like comments.
func (r *reader) blankLabels() error {
	r.clues.fromOne = countsFromOne.Match(commentLine.ReplaceAll(head(r.text), nil))
	blankAll(head(r.text), outputLabel)
	m := octaveType.FindSubmatch(head(r.text))
	if m == nil {
		return nil
	}
	// With ndims, a line of sizes follows, and then the values column by column.
	sizes := bytes.Fields(m[2])
	long := slices.DeleteFunc(slices.Clone(sizes), func(size []byte) bool { return string(size) == "1" })
	if !octavePlain.Match(m[1]) || m[2] == nil && m[3] == nil || len(long) > 1 || bytes.Count(r.text, []byte("# type: ")) > 1 {
		return errors.New("of Octave's own format only one vector, or one matrix of doubles, is read; save the function with csvwrite")
	}
	r.clues.fromOne, r.clues.size = true, product(append(sizes, m[3:]...))
	blank(m[2])
	return nil
}

// blankPrinting removes what an interpreter prints around a value.
func (r *reader) blankPrinting() error {
	r.blankPrompts()
	blankAll(tail(r.text), pandasType)
	switch top := head(r.text); {
	case rPosition.Match(bytes.TrimLeft(top, " \t\n")):
		r.clues.fromOne = true
		return r.blankPositions(rPosition, 1)
	case beginsWithOffset(top):
		return r.blankPositions(dumpOffset, 0)
	case rRow.Match(top):
		blankAll(r.text, rRow)
		if blankAll(r.text, rColumns) > 1 {
			return errors.New("the matrix is printed in blocks of columns; save it with write.csv")
		}
	case juliaSize.Match(top):
		r.blankJuliaSize()
	case matlabBlock.Match(top):
		return r.blankMATLABBlocks()
	}
	return nil
}

// blankPrompts removes the commands above an answer. With no answer, the
// function is in the command.
func (r *reader) blankPrompts() {
	offset := 0
	for line := range bytes.Lines(head(r.text)) {
		switch {
		case len(bytes.TrimSpace(line)) == 0:
		case !prompt.Match(line):
			blank(r.text[:offset])
			return
		case depthAfter(line) != 0:
			return
		}
		offset += len(line)
	}
}

// beginsWithOffset tells an offset of 0 from a padded value, which is as long as the next.
func beginsWithOffset(text []byte) bool {
	m := firstOffset.FindSubmatch(text)
	return m != nil && len(m[1]) > len(m[2]) && len(bytes.Fields(firstLine(bytes.TrimSpace(text)))) > 2
}

// numbering is a way to count the values before a line: in a radix, and in bytes for each.
type numbering struct{ radix, bytes int }

var numberings = []numbering{{10, 1}, {8, 1}, {16, 1}, {10, 2}, {8, 2}, {16, 2}, {10, 4}, {8, 4}, {16, 4}, {10, 8}, {8, 8}, {16, 8}}

// blankPositions removes the position with which each line of a list begins, as [1] in R.
// One numbering must fit them all, or some values are missing.
func (r *reader) blankPositions(position *regexp.Regexp, first int) error {
	r.clues.oneList = true
	offset, next, fitting := 0, first, slices.Clone(numberings)
	for line := range bytes.Lines(r.text) {
		if m := position.FindSubmatchIndex(line); m != nil {
			written := string(line[m[2]:m[3]])
			fitting = slices.DeleteFunc(fitting, func(n numbering) bool {
				value, err := strconv.ParseInt(written, n.radix, 0)
				return err != nil || int(value) != next*n.bytes
			})
			if len(fitting) == 0 {
				return r.errorAt(offset, "the line begins at position %.20s, but %d is next", written, next)
			}
			blank(line[:min(m[3]+1, len(line))])
		} else if string(bytes.TrimSpace(line)) == "*" {
			return r.errorAt(offset, "the * stands for lines that were left out; od -v prints them")
		}
		next += len(bytes.Fields(line))
		offset += len(line)
	}
	return nil
}

func (r *reader) blankJuliaSize() {
	m := juliaSize.FindSubmatch(head(r.text))
	r.clues.fromOne, r.clues.size = true, product(m[1:])
	blank(m[0])
	replace(r.text, "│", "   ") // it divides only the first two columns
}

// blankMATLABBlocks joins a row that is printed as "Columns 1 through 13" and so on.
func (r *reader) blankMATLABBlocks() error {
	r.clues.fromOne, r.clues.oneList = true, true
	blocks := matlabBlock.Split(string(r.text), -1)
	if strings.Contains(strings.TrimSpace(blocks[1]), "\n") {
		return errors.New("the matrix is printed in blocks of columns; save it with writematrix")
	}
	blankAll(r.text, matlabBlock)
	return nil
}

// product multiplies the sizes that are numbers.
func product(sizes [][]byte) uint64 {
	total := uint64(1)
	for _, text := range sizes {
		if size, err := parseNumber(text, Decimal); err == nil {
			total *= size
		}
	}
	return total
}
