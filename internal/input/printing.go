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

	rPosition   = regexp.MustCompile(`^[ \t]*\[(\d+)\][ \t]+[^\s=:\[{]`)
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
		return r.blankRPositions()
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

// blankRPositions removes the [1] with which R begins each line of a vector.
func (r *reader) blankRPositions() error {
	r.clues.fromOne, r.clues.oneList = true, true
	offset, next := 0, 1
	for line := range bytes.Lines(r.text) {
		if m := rPosition.FindSubmatchIndex(line); m != nil {
			if position := string(line[m[2]:m[3]]); position != strconv.Itoa(next) {
				return r.errorAt(offset, "the line begins at position %.20s, but %d is next", position, next)
			}
			blank(line[:m[3]+1])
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
