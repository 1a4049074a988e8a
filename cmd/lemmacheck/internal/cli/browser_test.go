//go:build integration

package cli_test

import (
	"bytes"
	"errors"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

// reports saves runs that between them have every part of a report.
func reports(t *testing.T) map[string]string {
	t.Helper()
	dirs := map[string]string{"hostile": hostileRun(t)}
	for name, args := range map[string][]string{
		"n = 11":    {"domination", "--set", "factor=1"},
		"n = 65":    {"domination", "--set", "factor=3/2"},
		"large":     {"domination", "--set", "factor=1.8", "--engine", "random"},
		"catalogue": {"--max-n", "4", "--max-t", "107", "--drop", "uniform-label"},
	} {
		dirs[name] = t.TempDir()
		run(t, 1, slices.Concat([]string{"check", "--out", dirs[name]}, args)...)
	}
	run(t, 0, "explore", "ratio", "--max-n", "5", "--time", "3s", "--out", dirs["n = 11"])
	return dirs
}

type pageFacts struct {
	Scripts, External, BrokenLinks, Graphs, Offending, Formulas, Plots, Nodes int
	MapFits, CasesFirst, Overflow, Dark, RawTeX                               bool
	Text                                                                      string
}

// inspect first looks at the page as it opens, and then unfolds it.
const inspect = `({
	MapFits: document.querySelector('#map').getBoundingClientRect().bottom <= innerHeight,
	Nodes: [...document.querySelectorAll('#map a')].filter(a => a.getBoundingClientRect().width > 0 && /[✓≈✗?○]/.test(a.textContent)).length,
	CasesFirst: [...document.querySelectorAll('.case, #statistics')].at(-1).id == 'statistics',
	Unfolded: document.querySelectorAll('details').forEach(d => d.open = true),
	Scripts: document.scripts.length,
	External: performance.getEntriesByType('resource').length + document.querySelectorAll('[src], link').length,
	BrokenLinks: [...document.querySelectorAll('a')].filter(a => !document.getElementById(a.getAttribute('href').slice(1))).length,
	Graphs: document.querySelectorAll('.case svg.graph').length,
	Offending: document.querySelectorAll('.case svg .offending').length,
	Formulas: [...document.querySelectorAll('math')].filter(m => m.getBoundingClientRect().width > 0).length,
	Plots: document.querySelectorAll('svg.plot').length,
	Overflow: document.documentElement.scrollWidth > document.documentElement.clientWidth,
	Dark: parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128,
	RawTeX: [...document.querySelectorAll('.statement')].some(s => /[\\$^]/.test(s.textContent)),
	Text: document.body.innerText,
})`

func TestIntegrationReportsInChromiumAndPdflatex(t *testing.T) {
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	allocator, cancel := chromedp.NewExecAllocator(t.Context(), options...)
	defer cancel()
	browser, cancel := chromedp.NewContext(allocator)
	defer cancel()
	wanted := map[string][]string{
		"hostile": {hostileName}, "n = 11": {"deadline", "the smallest", "lemmacheck replay", "131/94", "does not go through", "root-by-root"},
		"n = 65": {"41", "not known to be the smallest"},
		"large":  {"Only what the competitor explored"}, "catalogue": {"false as written", "What rests on what", "The two laws", "Seed", "Where the constant is lost"},
	}
	for name, dir := range reports(t) {
		page := url.URL{Scheme: "file", Path: filepath.Join(dir, "report.html")}
		for _, view := range []struct {
			width         int64
			media, scheme string
		}{{1280, "screen", "light"}, {1280, "screen", "dark"}, {360, "screen", "light"}, {720, "print", "dark"}} {
			_, err := chromedp.Call(browser, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{
				Media: view.media, Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: view.scheme}},
			})
			must(t, errors.Join(err, chromedp.Do(browser, chromedp.EmulateViewport(view.width, 900), chromedp.Navigate(page.String()))))
			got, err := chromedp.Run(browser, chromedp.Evaluate[pageFacts](inspect))
			must(t, err)
			for _, text := range wanted[name] {
				if !strings.Contains(got.Text, text) {
					t.Errorf("%s: the page lacks %q", name, text)
				}
			}
			if name == "catalogue" && got.Nodes != 28 || got.Nodes == 0 || !got.CasesFirst || !got.MapFits && view.width == 1280 {
				t.Errorf("%s in %+v: %d nodes; the map fits the first screen: %t; counterexamples come first: %t", name, view, got.Nodes, got.MapFits, got.CasesFirst)
			}
			if got.Text = ""; got.Scripts+got.External+got.BrokenLinks > 0 || got.Overflow || got.RawTeX || got.Graphs == 0 || got.Formulas == 0 ||
				got.Dark != (view.scheme == "dark" && view.media == "screen") || name != "hostile" && (got.Offending == 0 || got.Plots == 0) {
				t.Errorf("%s in %+v: %+v", name, view, got)
			}
		}
		scratch := t.TempDir()
		run(t, 0, "report", dir, "--format", "latex", "--out", filepath.Join(scratch, "report.tex"))
		cmd := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "report.tex")
		cmd.Dir = scratch
		if out, err := cmd.CombinedOutput(); err != nil || !bytes.Contains(out, []byte("Output written")) {
			t.Errorf("%s: pdflatex: %v\n%s", name, err, out)
		}
	}
}

func TestIntegrationEveryStatementCompiles(t *testing.T) {
	var source strings.Builder
	for _, c := range claims.Catalogue() {
		for _, statement := range append(c.Steps, c) {
			source.WriteString(typeset.LaTeX(statement.Statement) + typeset.LaTeXScripts(statement.Scope) + "\n\n")
		}
	}
	if strings.Contains(source.String(), "U+") {
		t.Errorf("a symbol has no command:\n%s", &source)
	}
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-halt-on-error", "statements.tex")
	cmd.Dir = t.TempDir()
	must(t, os.WriteFile(filepath.Join(cmd.Dir, "statements.tex"), []byte(`\documentclass{article}\begin{document}`+source.String()+`\end{document}`), 0o666))
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%v\n%s", err, out)
	}
}
