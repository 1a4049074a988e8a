package input

import (
	"bytes"
	"errors"
	"regexp"
	"strconv"
	"strings"
)

var (
	// GAP, Julia, R, Mathematica and MATLAB.
	countsFromOne = regexp.MustCompile(`(?m)Transformation|gap>|julia>|\bc\(|Out\[\d+\]=|^\s*\d+-element |Int\d*\[|^ans =|^>> |^\w+ =\n\n|\A\s*"x"\n`)

	prompt      = regexp.MustCompile(`^\s*(?:>{1,3}|gap>|julia>|sage:|In ?\[\d+\]:=?) *\pL`)
	outputLabel = regexp.MustCompile(`Out ?\[\d+\](?://\w+)? *[=:]`)

	rPosition   = regexp.MustCompile(`^[ \t]*\[(\d+)\][ \t]+[^\s=:\[{]`)
	rColumns    = regexp.MustCompile(`(?m)^(?:[ \t]*\[,\d+\])+`)
	rRow        = regexp.MustCompile(`(?m)^[ \t]*\[\d+,\][ \t]`)
	juliaSize   = regexp.MustCompile(`^\s*(\d+)(?:-element|×(\d+)) \pL.*`)
	matlabBlock = regexp.MustCompile(`(?m)^[ \t]*Columns? \d+.*`)
	pandasType  = regexp.MustCompile(`(?m)^(?:Name: .*)?dtype: \w+\s*\z`)
	latexMarkup = regexp.MustCompile(`\\begin\{\w+\}(?:\{[lcr| ]*\})?|\\end\{\w+\}|\\hline|\\left.|\\right.|\\\[|\\\]|[$&]`)
)

func blankAll(text []byte, pattern *regexp.Regexp) (count int) {
	for _, span := range pattern.FindAllIndex(text, -1) {
		blank(text[span[0]:span[1]])
		count++
	}
	return count
}

// blankPrinting removes what an interpreter prints around a value.
func (r *reader) blankPrinting() error {
	r.clues.fromOne = countsFromOne.Match(head(r.text))
	r.blankPrompts()
	blankAll(head(r.text), outputLabel)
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
	case bytes.Contains(top, []byte(`\begin{`)):
		copy(r.text, bytes.ReplaceAll(r.text, []byte(`\\`), []byte("; ")))
		blankAll(r.text, latexMarkup)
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
	copy(r.text, bytes.ReplaceAll(r.text, []byte("│"), []byte("   ")))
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
