package runfolder

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/input"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Describe returns the saved form of given functions. Tables are kept in the
// folder, under their digest, since their source may change or be a pipe. A family among
// several functions has its name for its line.
func Describe(given *input.Functions) (ref *Function, tables []byte) {
	if family, ok := given.List[0].(generators.Family); ok && len(given.List) == 1 {
		return &Function{Family: family.String()}, nil
	}
	for _, f := range given.List {
		if family, ok := f.(generators.Family); ok {
			tables = fmt.Appendln(tables, family)
			continue
		}
		for _, w := range graph.Tabulate(f) {
			tables = append(strconv.AppendUint(tables, w, 10), ' ')
		}
		tables[len(tables)-1] = '\n'
	}
	return &Function{File: tablesName(tables), Base: given.Base}, tables
}

func tablesName(tables []byte) string { return "inputs/" + digest(tables) + ".txt" }

// SaveTables keeps what [Describe] returned.
func (f *Folder) SaveTables(tables []byte) error {
	name, err := f.add(strings.TrimSuffix(tablesName(tables), ".txt"), ".txt", tables)
	if err == nil && name != tablesName(tables) {
		return damaged(filepath.Join(f.Dir, tablesName(tables)), errors.New("its checksum does not match its name"))
	}
	return err
}

// Load returns the functions of a run in dir, and the text of their tables.
func (ref *Function) Load(dir string) (list []graph.Function, tables []byte, err error) {
	if ref.Family != "" {
		family, err := generators.Parse(ref.Family)
		return []graph.Function{family}, nil, err
	}
	path := filepath.Join(dir, ref.File)
	if tables, err = os.ReadFile(path); err != nil {
		return nil, nil, err
	}
	if tablesName(tables) != ref.File {
		return nil, nil, damaged(path, errors.New("its checksum does not match its name"))
	}
	for line := range bytes.Lines(tables) {
		f, err := functionOf(string(bytes.TrimSpace(line)))
		if err != nil {
			return nil, nil, damaged(path, err)
		}
		list = append(list, f)
	}
	return list, tables, nil
}

func functionOf(line string) (graph.Function, error) {
	if strings.Contains(line, ":") {
		return generators.Parse(line)
	}
	var f graph.Table
	for field := range strings.FieldsSeq(line) {
		w, err := strconv.ParseUint(field, 10, 64)
		if err != nil {
			return nil, err
		}
		f = append(f, w)
	}
	return f, nil
}

// AttachTables gives f back to the counterexamples of a run in dir that are about
// a large given table.
func (r *Run) AttachTables(dir string) (err error) {
	var given []graph.Function
	for _, result := range r.Results {
		ce := result.Counterexample
		if ce == nil || ce.Given == 0 {
			continue
		}
		if given == nil && r.Arguments.Function != nil {
			given, _, err = r.Arguments.Function.Load(dir)
		}
		if err := cmp.Or(err, ce.Attach(given)); err != nil {
			return err
		}
	}
	return nil
}
