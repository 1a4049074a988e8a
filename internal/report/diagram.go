package report

import (
	"cmp"
	"fmt"
	"html"
	"html/template"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/internal/runfolder"
)

const (
	boxWidth, boxHeight = 156.0, 36.0
	columnGap, rowGap   = 10.0, 34.0
)

// diagram draws each statement below those that it rests on, and colours it by
// its verdict. Statements that the run left out appear in grey if one that it
// tried rests on them directly.
func diagram(results []runfolder.Result) template.HTML {
	type box struct {
		lemma.About
		class, verdict, link string
		layer                int
		x                    float64
	}
	var all []*box
	byName := map[string]*box{}
	for i, r := range results {
		if r.OfPaper && !isLiteral(r) {
			byName[r.Name] = &box{About: r.About, class: rowMood(&r), verdict: r.Place + ": " + string(r.Verdict), link: anchor(i)}
			if all = append(all, byName[r.Name]); !r.IsZero() {
				byName[r.Name].verdict += " if changed"
			}
		}
	}
	for _, b := range slices.Clone(all) {
		for _, name := range b.RestsOn {
			if byName[name] == nil {
				byName[name] = &box{About: lemma.About{Name: name}, class: "untried", verdict: "not in this run"}
				all = append(all, byName[name])
			}
		}
	}
	if len(all) < 2 {
		return ""
	}
	var reaches func(b *box, name string, depth int) bool
	reaches = func(b *box, name string, depth int) bool {
		return depth < len(all) && slices.ContainsFunc(b.RestsOn, func(next string) bool {
			return next == name && depth > 0 || reaches(byName[next], name, depth+1)
		})
	}
	for _, b := range all {
		b.RestsOn = slices.DeleteFunc(slices.Clone(b.RestsOn), func(name string) bool { return reaches(b, name, 0) })
	}
	// A statement sits below all that it uses, and then as low as its users allow,
	// which keeps the edges short.
	for range all {
		for _, b := range all {
			for _, name := range b.RestsOn {
				b.layer = min(len(all), max(b.layer, byName[name].layer+1))
			}
		}
	}
	users := func(b *box) []*box {
		return slices.DeleteFunc(slices.Clone(all), func(u *box) bool { return !slices.Contains(u.RestsOn, b.Name) })
	}
	byLayer := func(a, b *box) int { return a.layer - b.layer }
	for _, b := range slices.Backward(slices.SortedStableFunc(slices.Values(all), byLayer)) {
		if above := users(b); len(above) > 0 {
			b.layer = max(b.layer, slices.MinFunc(above, byLayer).layer-1)
		}
	}
	layers, widest := make([][]*box, slices.MaxFunc(all, byLayer).layer+1), 0
	for _, b := range all {
		layers[b.layer] = append(layers[b.layer], b)
		widest = max(widest, len(layers[b.layer]))
	}
	width := float64(widest) * (boxWidth + columnGap)
	for sweep := range 12 {
		for _, layer := range layers {
			pull := map[*box]float64{}
			for _, b := range layer {
				near := users(b)
				for _, name := range b.RestsOn {
					near = append(near, byName[name])
				}
				for _, other := range near {
					pull[b] += other.x / float64(len(near)) * float64(min(sweep, 1))
				}
			}
			slices.SortStableFunc(layer, func(a, b *box) int { return cmp.Compare(pull[a], pull[b]) })
			for i, b := range layer {
				b.x = width * (float64(i) + 0.5) / float64(len(layer))
			}
		}
	}
	top := func(b *box) float64 { return 2 + float64(b.layer)*(boxHeight+rowGap) }
	var s strings.Builder
	fmt.Fprintf(&s, `<svg class="diagram" role="img" aria-label="Which statement rests on which" width="%.0f" viewBox="0 0 %.0f %.0f">`,
		width, width, float64(len(layers))*(boxHeight+rowGap)-rowGap+4)
	for _, b := range all {
		for _, name := range b.RestsOn {
			from := byName[name]
			x, y0, y1 := b.x+max(-1, min(1, (from.x-b.x)/width*2))*boxWidth*0.45, top(from)+boxHeight, top(b)-6
			fmt.Fprintf(&s, `<path d="M%.0f,%.0f C%.0f,%.0f %.0f,%.0f %.0f,%.0f"/><polygon points="%.0f,%.0f %.0f,%.0f %.0f,%.0f"/>`,
				from.x, y0, from.x, y0+20, x, y1-20, x, y1, x-3, y1, x+3, y1, x, y1+6)
		}
	}
	for _, b := range all {
		fmt.Fprintf(&s, `<a href="#%s" class="%s"><rect x="%.0f" y="%.0f" width="%.0f" height="%.0f" rx="5"/>`+
			`<text x="%.0f" y="%.0f">%s</text><text class="small" x="%[7]f" y="%.0[10]f">%s</text></a>`,
			cmp.Or(b.link, "rests"), b.class, b.x-boxWidth/2, top(b), boxWidth, boxHeight,
			b.x, top(b)+15, html.EscapeString(b.Name), top(b)+29, html.EscapeString(b.verdict))
	}
	return template.HTML(s.String() + "</svg>")
}
