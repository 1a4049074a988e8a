package report

// The map of a run: each claim below those that its proof uses.

import (
	"cmp"
	"fmt"
	"html"
	"html/template"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// node is a claim on the map. Its place in its layer is x, from 0 to 1.
type node struct {
	name, place, mood, verdict, anchor string
	uses, users                        []*node
	layer                              int
	x                                  float64
}

// marks tell the verdicts apart without colour.
var marks = map[string]string{"verified": "✓", "supported": "≈", "refuted": "✗", "expected": "✗", "unanswered": "?", "untried": "○"}

// A map has up to maxNodes claims, in layers of up to maxInLayer.
const maxNodes, maxInLayer = 80, 6

// nodesOf adds in grey those claims that the run lacks, if one that it has uses them.
func nodesOf(results []runfolder.Result) (all []*node) {
	byName := map[string]*node{}
	for i, r := range results {
		if isLiteral(r) {
			continue
		}
		n := &node{name: r.Name, place: r.Place, mood: rowMood(&r), verdict: string(r.Verdict), anchor: anchor(i)}
		if strings.HasSuffix(rowVerdict(&r), notByItsProof) {
			n.verdict = "proof fails"
		}
		if !r.IsZero() {
			n.verdict += " if changed"
		}
		byName[r.Name], all = n, append(all, n)
	}
	for _, r := range results {
		for _, name := range r.RestsOn {
			if byName[name] == nil && byName[r.Name] != nil {
				byName[name] = &node{name: name, mood: "untried", verdict: "not in this run", anchor: "repeat"}
				all = append(all, byName[name])
			}
			if user, used := byName[r.Name], byName[name]; user != nil && !used.reaches(user, map[*node]bool{}) {
				user.uses = append(user.uses, used)
			}
		}
		if len(all) > maxNodes {
			return nil
		}
	}
	return all
}

func (n *node) reaches(target *node, seen map[*node]bool) bool {
	if n == target || seen[n] {
		return n == target
	}
	seen[n] = true
	return slices.ContainsFunc(n.uses, func(next *node) bool { return next.reaches(target, seen) })
}

// prune leaves out the arrows that follow from others.
func prune(all []*node) {
	for _, n := range all {
		direct := slices.Clone(n.uses)
		n.uses = slices.DeleteFunc(n.uses, func(used *node) bool {
			return slices.ContainsFunc(direct, func(other *node) bool { return other != used && other.reaches(used, map[*node]bool{}) })
		})
		for _, used := range n.uses {
			used.users = append(used.users, n)
		}
	}
}

func byLayer(a, b *node) int { return a.layer - b.layer }

// layersOf puts a claim below all that it uses, and then as low as its users allow, which
// keeps the arrows short.
func layersOf(all []*node) (layers [][]*node) {
	for range all {
		for _, n := range all {
			for _, used := range n.uses {
				n.layer = max(n.layer, used.layer+1)
			}
		}
	}
	for _, n := range slices.Backward(slices.SortedStableFunc(slices.Values(all), byLayer)) {
		if len(n.users) > 0 {
			n.layer = slices.MinFunc(n.users, byLayer).layer - 1
		}
	}
	for k := range slices.MaxFunc(all, byLayer).layer + 1 {
		layer := slices.DeleteFunc(slices.Clone(all), func(n *node) bool { return n.layer != k })
		layers = slices.AppendSeq(layers, slices.Chunk(layer, maxInLayer))
	}
	for k, layer := range layers {
		for _, n := range layer {
			n.layer = k
		}
	}
	return layers
}

// untangle sorts each layer by where the neighbours are.
func untangle(layers [][]*node) {
	const sweeps = 12
	for sweep := range sweeps {
		for _, layer := range layers {
			pull := map[*node]float64{}
			for _, n := range layer {
				near := slices.Concat(n.uses, n.users)
				for _, other := range near {
					pull[n] += other.x / float64(len(near)) * float64(min(sweep, 1))
				}
			}
			slices.SortStableFunc(layer, func(a, b *node) int { return cmp.Compare(pull[a], pull[b]) })
			for i, n := range layer {
				n.x = (float64(i) + 0.5) / float64(len(layer))
			}
		}
	}
}

// mapSize is a way to draw the map, in pixels.
type mapSize struct {
	class                            string
	width, height, columnGap, rowGap float64
	lines                            func(*node) [2]string
}

var shortPlace = strings.NewReplacer("Observation", "Obs.", "Proposition", "Prop.", "Corollary", "Cor.", "Equation", "Eq.", "Theorem", "Thm",
	"Step of Lemma", "in L.", "Sections ", "§", "Section ", "§", "Remark", "Rem.", "Lemma", "Lem.")

var (
	wideMap = mapSize{"wide", 176, 32, 10, 29, func(n *node) [2]string {
		if n.place == "" {
			return [2]string{clipped(n.name, 24), marks[n.mood] + " " + n.verdict}
		}
		return [2]string{n.place + " " + marks[n.mood], clipped(n.name+", "+n.verdict, 33)}
	}}
	narrowMap = mapSize{"narrow", 62, 28, 4, 20, func(n *node) [2]string {
		return [2]string{clipped(cmp.Or(shortPlace.Replace(n.place), n.name), 8), marks[n.mood]}
	}}
)

func clipped(text string, most int) string {
	if letters := []rune(text); len(letters) > most {
		return string(letters[:most-1]) + "…"
	}
	return text
}

// diagram returns the map for a wide screen and for a narrow one, or nothing if it would be too large.
func diagram(results []runfolder.Result) template.HTML {
	all := nodesOf(results)
	if len(all) == 0 {
		return ""
	}
	prune(all)
	layers := layersOf(all)
	untangle(layers)
	return template.HTML(wideMap.svg(layers) + narrowMap.svg(layers))
}

func (m mapSize) svg(layers [][]*node) string {
	widest := len(slices.MaxFunc(layers, func(a, b []*node) int { return len(a) - len(b) }))
	width := float64(widest) * (m.width + m.columnGap)
	top := func(n *node) float64 { return 2 + float64(n.layer)*(m.height+m.rowGap) }
	var s strings.Builder
	fmt.Fprintf(&s, `<svg class="diagram %s" aria-label="Which statement rests on which" width="%.0f" viewBox="0 0 %.0f %.0f">`,
		m.class, width, width, float64(len(layers))*(m.height+m.rowGap)-m.rowGap+4)
	all := slices.Concat(layers...)
	for _, n := range all {
		for _, from := range n.uses {
			x0, y0 := from.x*width, top(from)+m.height
			x1, y1 := n.x*width+max(-1, min(1, 2*(from.x-n.x)))*m.width*0.45, top(n)-5
			fmt.Fprintf(&s, `<path d="M%.0f,%.0f C%.0f,%.0f %.0f,%.0f %.0f,%.0f"/><polygon points="%.0f,%.0f %.0f,%.0f %.0f,%.0f"/>`,
				x0, y0, x0, y0+m.rowGap/2, x1, y1-m.rowGap/2, x1, y1, x1-3, y1, x1+3, y1, x1, y1+5)
		}
	}
	for _, n := range all {
		x, lines := n.x*width, m.lines(n)
		fmt.Fprintf(&s, `<a href="#%s" class="%s"><title>%s</title><rect x="%.0f" y="%.0f" width="%.0f" height="%.0f" rx="5"/>`,
			n.anchor, n.mood, html.EscapeString(strings.TrimSpace(n.place+" "+n.name)+": "+n.verdict), x-m.width/2, top(n), m.width, m.height)
		fmt.Fprintf(&s, `<text x="%.0f" y="%.0f">%s</text><text class="small" x="%.0[1]f" y="%.0[4]f">%s</text></a>`,
			x, top(n)+m.height*0.43, html.EscapeString(lines[0]), top(n)+m.height*0.84, html.EscapeString(lines[1]))
	}
	return s.String() + "</svg>"
}
