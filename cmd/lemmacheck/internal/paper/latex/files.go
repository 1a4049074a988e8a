package latex

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/textfile"
)

// Limits of a paper. A file counts as often as it is put in.
const (
	MaxBytes = 4 << 20
	MaxFiles = 2000
)

// open puts a file before the rest.
func (r *reader) open(path string) error {
	identity, err := filepath.Abs(path)
	if resolved, failure := filepath.EvalSymlinks(identity); failure == nil {
		identity = resolved
	}
	if i := slices.IndexFunc(r.files, func(f *file) bool { return f.identity == identity }); i >= 0 {
		var circle []string
		for _, f := range r.files[i:] {
			circle = append(circle, f.at.File)
		}
		return fmt.Errorf("the files input each other in a circle: %s, and %s again", strings.Join(circle, ", "), circle[0])
	}
	text, failure := textfile.Read(path, MaxBytes)
	if err := cmp.Or(failure, err); err != nil {
		return err
	}
	r.opened, r.bytes = r.opened+1, r.bytes+len(text)
	if r.opened > MaxFiles || r.bytes > MaxBytes {
		return fmt.Errorf("the paper is past the limit of %d MiB in %d files", MaxBytes>>20, MaxFiles)
	}
	if !utf8.Valid(text) {
		text, _ = charmap.Windows1252.NewDecoder().Bytes(text) // it has a character for each byte
	}
	r.files = append(r.files, &file{scanner: scanner{norm.NFC.String(string(text)), Position{path, 1}}, identity: identity, after: r.pending})
	r.pending = nil
	return nil
}

// find looks for a file as TeX does, from the folder of the main one. It then looks beside
// the file that names it, as \subfile and \import have it.
func (r *reader) find(name, extension string, from Position) (path string, found bool) {
	folders := []string{r.folder, filepath.Dir(from.File)}
	if filepath.IsAbs(name) {
		folders = []string{""}
	}
	for _, folder := range folders {
		for _, candidate := range []string{name + extension, name} {
			path = filepath.Join(folder, candidate)
			if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
				return path, true
			}
		}
	}
	return "", false
}

// fileName reads an argument, or as after plain TeX's \input the text up to a space.
func (r *reader) fileName() string {
	if r.peek().text == "{" {
		return strings.Trim(r.expanded(r.argument()), `"`)
	}
	var tokens []token
	t := r.next()
	for ; t.text != "" && t.text != space && t.text != "}" && !t.isCommand(); t = r.next() {
		tokens = append(tokens, t)
	}
	r.unread(t)
	return spell(tokens)
}

func (r *reader) input(command token) {
	name := r.fileName()
	if strings.HasSuffix(command.text, "import") {
		name = filepath.Join(name, r.fileName())
	}
	path, found := r.find(name, ".tex", command.at)
	switch {
	case found:
		r.mustOpen(path, command)
	case command.text == `\InputIfFileExists`:
	case r.inDocument():
		refuse(command.at, "%s{%s}: %w", command.text, name, errNoFile)
	default:
		// TeX's own files are put in here, and so are the margin notes, which may be made later.
		r.note(command.at, "%s{%s} is passed over, as that file is not beside the paper", command.text, name)
	}
}

var errNoFile = errors.New("there is no such file")

func (r *reader) mustOpen(path string, command token) {
	if err := r.open(path); err != nil {
		refuse(command.at, "%w", err)
	}
}

// usePackages reads those that are beside the paper, each once.
func (r *reader) usePackages(command token) {
	r.option()
	for _, name := range slices.Backward(strings.Split(spell(r.argument()), ",")) {
		name = strings.TrimSpace(name) + ".sty"
		if path, found := r.find(name, "", command.at); found && !r.packages[path] {
			r.packages[path] = true
			r.mustOpen(path, command)
			r.files[len(r.files)-1].isPackage = true
		}
	}
}

// inPackage reports whether a package is being read. Only its definitions count.
func (r *reader) inPackage() bool {
	return slices.ContainsFunc(r.files, func(f *file) bool { return f.isPackage })
}

// endInput ends a file with the present line.
func (r *reader) endInput(command token) {
	if len(r.files) == 0 || r.undecided > 0 {
		return
	}
	f := r.files[len(r.files)-1]
	if f.at != command.at {
		f.rest = ""
	}
	f.rest, _, _ = strings.Cut(f.rest, "\n")
}
