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

// The commands that name a file.
const (
	inputs        = `\input \include \subfile \import \subimport \InputIfFileExists`
	furtherInputs = `\inputfrom \subinputfrom \includefrom \subincludefrom \subfileinclude \includestandalone`
	unreadInputs  = `\lstinputlisting \verbatiminput \VerbatimInput \inputminted \CatchFileDef \ExecuteMetaData`
	packageInputs = `\usepackage \RequirePackage`
)

var namesAFile = byCommand(map[string]bool{inputs: true, furtherInputs: true, unreadInputs: true, packageInputs: true})

func isInput(command string) bool { return namesAFile[command] }

// open puts a file before the rest.
func (r *reader) open(path string, imports []string) error {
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
	source := scanner{norm.NFC.String(r.decoded(text)), Position{path, 1}}
	r.files = append(r.files, &file{scanner: source, identity: identity, after: r.pending, imports: imports})
	r.pending = nil
	return nil
}

// decoded takes each byte that is no UTF-8 for Windows-1252, which has a character for each.
func (r *reader) decoded(text []byte) string {
	if utf8.Valid(text) {
		return string(text)
	}
	var b strings.Builder
	for len(text) > 0 {
		c, size := utf8.DecodeRune(text)
		if c == utf8.RuneError && size == 1 || r.asReleased {
			c, size = charmap.Windows1252.DecodeByte(text[0]), 1
		}
		b.WriteRune(c)
		text = text[size:]
	}
	return b.String()
}

// imports returns the folders that are searched before that of the main file.
func (r *reader) imports() []string {
	if len(r.files) == 0 || r.asReleased {
		return nil
	}
	return r.files[len(r.files)-1].imports
}

// find looks for a file as TeX does, and last beside the file that names it.
func (r *reader) find(name, extension string, from Position) (path string, found bool) {
	return findIn(append(slices.Clip(r.imports()), r.folder, filepath.Dir(from.File)), name, extension)
}

func findIn(folders []string, name, extension string) (path string, found bool) {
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
	takesFolder := strings.HasSuffix(command.text, "import") || strings.HasSuffix(command.text, "from")
	if takesFolder && !r.asReleased {
		r.accept("*")
	} else if command.text == `\includestandalone` {
		r.option()
	}
	name := r.fileName()
	folder := filepath.Dir(name)
	if takesFolder {
		folder, name = name, filepath.Join(name, r.fileName())
	}
	path, found := r.find(name, ".tex", command.at)
	if fromMain, isThere := findIn([]string{r.folder}, name, ".tex"); isThere && takesFolder && !strings.HasPrefix(command.text, `\sub`) {
		path = fromMain
	}
	imports := r.imports()
	if takesFolder || strings.HasPrefix(command.text, `\subfile`) {
		imports = slices.Concat([]string{folderOf(path, name, folder)}, imports)
	}
	switch {
	case found:
		r.mustOpen(path, imports, command)
	case r.classes == inClass: // it puts in many of TeX's own
	case r.inDocument() && r.undecided == 0 && command.text != `\InputIfFileExists`:
		refuse(command.at, "%s{%s}: %w", command.text, name, errNoFile)
	default:
		// TeX's own files are put in here, and so are the margin notes, which may be made later.
		r.note(command.at, "%s{%s} is passed over, as that file is not beside the paper", command.text, name)
	}
}

// folderOf returns where a folder is, given the path at which a name within it was found.
func folderOf(path, name, folder string) string {
	back, _ := filepath.Rel(filepath.Dir(name), folder) // the name starts with the folder
	return filepath.Join(filepath.Dir(path), back)
}

var errNoFile = errors.New("there is no such file")

func (r *reader) mustOpen(path string, imports []string, command token) {
	if err := r.open(path, imports); err != nil {
		refuse(command.at, "%w", err)
	}
}

func (r *reader) unreadInput(command token) {
	r.doubt(command.at, "the file of this %s is not read", command.text)
}

// endInput ends a file with the present line.
func (r *reader) endInput(command token) {
	if len(r.files) <= r.floor || r.undecided > 0 || r.files[len(r.files)-1].at.File != command.at.File {
		return
	}
	f := r.files[len(r.files)-1]
	if f.at != command.at {
		f.rest = ""
	}
	f.rest, _, _ = strings.Cut(f.rest, "\n")
}
