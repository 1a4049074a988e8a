package report

// How the page for a review names statements, and keeps its lists short.

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/internal/distinct"
)

const asChanged = " as changed"

func isChanged(r *runfolder.Result) bool { return !r.IsZero() || r.Proof != nil && r.Proof.Changed }

// cite never lets a user's claim, or a changed one, pass for the paper's.
func cite(r *runfolder.Result) (name string) {
	switch {
	case !r.OfPaper && strings.HasPrefix(r.Name, "formula") && r.Formula != "":
		name = quoted(r.Formula)
	case !r.OfPaper && r.Place != "":
		name = quoted(r.Name) + " (for " + brief(r.Place) + ")"
	case strings.HasPrefix(r.Place, "Section") && r.Over != "":
		name = "the arithmetic of " + r.Place
	case strings.HasPrefix(r.Place, "Section"):
		name = "part of " + r.Place
	case strings.HasPrefix(r.Place, "Step of"):
		name = "part of the proof" + strings.TrimPrefix(r.Place, "Step")
	default:
		name = citeLine(r.Place, r.Name)
	}
	if isChanged(r) {
		return name + asChanged
	}
	return name
}

// citeLine has no comma, so that it can stand in a list.
func citeLine(place, name string) string {
	statement, within := splitPlace(place)
	if within != "" {
		return statement + " (" + within + ")"
	}
	return cmp.Or(statement, quoted(name))
}

// splitPlace parts a place such as "Lemma 5, first display".
func splitPlace(place string) (statement, within string) {
	statement, within, _ = strings.Cut(brief(strings.TrimPrefix(place, "Appendix, ")), ", ")
	return statement, within
}

// citeByName is for a line that may be another claim's, or not in the run at all.
func (p *review) citeByName(name string) string {
	for _, r := range p.Run.Results {
		for _, line := range append([]runfolder.Result{r}, r.Steps...) {
			if line.Name == name {
				return citeLine(line.Place, name)
			}
		}
		if r.Proof == nil {
			continue
		}
		for _, f := range r.Proof.Facts {
			if f.Name == name {
				return citeLine(f.Place, name)
			}
		}
	}
	return quoted(name)
}

func quoted(text string) string { return "“" + brief(text) + "”" }

// brief cuts a text that has no bound of its own.
func brief(text string) string {
	const longest = 100
	if letters := []rune(text); len(letters) > longest {
		return string(letters[:longest-1]) + "…"
	}
	return text
}

func capital(text string) string {
	letters := []rune(text)
	letters[0] = unicode.ToUpper(letters[0])
	return string(letters)
}

func (p *review) names(claims []*runfolder.Result) string {
	var names []string
	for _, r := range claims {
		names = append(names, cite(r))
	}
	return p.list(together(distinct.Of(names)))
}

var numbered = regexp.MustCompile(`^(Lemma|Theorem|Corollary|Proposition|Observation|Remark|Equation) (\(?\d+\)?)$`)

// together writes Lemma 4 and Lemma 5 as Lemmas 4, 5, in the place of the first.
func together(names []string) (fewer []string) {
	numbers := map[string][]string{}
	for _, name := range names {
		if m := numbered.FindStringSubmatch(name); m != nil {
			numbers[m[1]] = append(numbers[m[1]], m[2])
		}
	}
	for _, name := range names {
		m := numbered.FindStringSubmatch(name)
		if m == nil || len(numbers[m[1]]) == 1 {
			fewer = append(fewer, name)
			continue
		}
		kinds := strings.Replace(m[1]+"s", "ys", "ies", 1)
		fewer = append(fewer, kinds+" "+strings.Join(slices.SortedFunc(slices.Values(numbers[m[1]]), byValue), ", "))
	}
	return distinct.Of(fewer)
}

// byValue puts 9 before 10.
func byValue(a, b string) int { return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b)) }

// list joins the first few, and says that there are more.
func (p *review) list(items []string) string {
	switch last := len(items) - 1; {
	case len(items) > p.longest:
		return strings.Join(items[:p.longest], ", ") + " and others"
	case last < 1:
		return strings.Join(items, "")
	default:
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
}

// entries keeps the first few of a section, and counts the rest.
func (p *review) entries(all []string) []string {
	if len(all) <= p.longest {
		return all
	}
	return append(all[:p.longest:p.longest], fmt.Sprintf("The full report has %d more.", len(all)-p.longest))
}
