package latex_test

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/paper/latex"
)

// A source is the preamble, a line "body", the text, and any further files as in a txtar. ‹x|y› is
// x before an edit and y after it. <A> and <B> are two lemmas, and <P> is a text that is edited.
type source string

var (
	edit      = regexp.MustCompile(`(?s)‹(.*?)\|(.*?)›`)
	shorthand = strings.NewReplacer(
		"<A>", `\begin{lemma}\label{a}Walks end.\end{lemma}`+"\n",
		"<B>", `\begin{lemma}\label{b}Cycles close.\end{lemma}`+"\n",
		"<QED>", `\begin{proof}Plain.\end{proof}`+"\n",
		"<P>", `Each edge is ‹new|old›.`,
	)
)

const before, after = "$1", "$2"

func (s source) write(t *testing.T, when string) string {
	t.Helper()
	archive := txtar.Parse([]byte(edit.ReplaceAllString(shorthand.Replace(string(s)), when)))
	preamble, body, hasPreamble := strings.Cut(string(archive.Comment), " body ")
	if !hasPreamble {
		preamble, body = "", preamble
	}
	if !strings.Contains(preamble, `\documentclass`) {
		preamble = `\documentclass{article}\newtheorem{lemma}{Lemma}` + preamble
	}
	main := preamble + "\n\\begin{document}\n" + body + "\n\\end{document}\n"
	dir := t.TempDir()
	for _, f := range append(archive.Files, txtar.File{Name: "main.tex", Data: []byte(main)}) {
		must(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, f.Name)), 0o777))
		must(t, os.WriteFile(filepath.Join(dir, f.Name), f.Data, 0o666))
	}
	return filepath.Join(dir, "main.tex")
}

func (s source) read(t *testing.T, when string) *latex.Paper {
	t.Helper()
	p, err := latex.Read(s.write(t, when))
	if err != nil {
		t.Fatalf("%s: %v", s, err)
	}
	return p
}

// changes names each label whose text or proof the edit changes or takes away, when all are tracked.
func (s source) changes(t *testing.T) string {
	t.Helper()
	digests := func(p *latex.Paper) map[string][2]string {
		all := map[string][2]string{}
		view := p.Tracking(labelsOf(p))
		for _, s := range p.Statements {
			all[s.Label] = [2]string{view.Digest(s), s.ProofDigest}
		}
		delete(all, "")
		return all
	}
	was, is := digests(s.read(t, before)), digests(s.read(t, after))
	var list []string
	for _, label := range slices.Sorted(maps.Keys(was)) {
		switch now, isKept := is[label]; {
		case !isKept:
			list = append(list, "-"+label)
		case now[0] != was[label][0]:
			list = append(list, label)
		case now[1] != was[label][1]:
			list = append(list, "proof of "+label)
		}
	}
	return strings.Join(list, ", ")
}

func labelsOf(p *latex.Paper) (labels []string) {
	for _, s := range p.Statements {
		labels = append(labels, s.Label)
	}
	return labels
}

// expect is given the sources by what their edit changes.
func expect(t *testing.T, sources map[string][]source) {
	t.Helper()
	for want, list := range sources {
		for _, s := range list {
			if got := s.changes(t); got != want {
				t.Errorf("%s\ngot %q, want %q", s, got, want)
			}
		}
	}
}
