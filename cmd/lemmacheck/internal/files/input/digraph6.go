package input

import (
	"bytes"
	"fmt"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/digraph6"
)

func isDigraph6(text []byte) bool {
	for line := range bytes.Lines(text) {
		if line = bytes.TrimSpace(line); len(line) > 0 && line[0] != '#' {
			line = bytes.TrimLeft(line, `"'`)
			isRustSlice := bytes.HasPrefix(line, []byte("&[")) && bytes.ContainsAny(line, "0123456789")
			return bytes.HasPrefix(line, []byte("&")) && !isRustSlice || bytes.HasPrefix(line, []byte(digraph6.Header))
		}
	}
	return false
}

func parseDigraph6(text []byte, options Options) (reading, error) {
	got := reading{form: "digraph6", base: uint64(max(options.Base, 0))}
	lineNumber, entries := 0, 0
	for line := range bytes.Lines(text) {
		lineNumber++
		line, _, _ = bytes.Cut(line, []byte("#"))
		if line = bytes.Trim(line, " \t\n\"'"); len(line) == 0 || string(line) == digraph6.Header {
			continue
		}
		f, filled, err := digraph6.Parse(line)
		if entries += len(f); entries > MaxEntries {
			err = errTooMany
		}
		if err != nil {
			return reading{}, fmt.Errorf("line %d: %w", lineNumber, err)
		}
		if got.tables = append(got.tables, f); filled {
			got.notes = []string{"a vertex with no out-edge is read as a fixed point, since nauty leaves loops out"}
		}
	}
	if len(got.tables) == 0 {
		return reading{}, errEmpty
	}
	return got, options.refuseLayout("digraph6")
}
