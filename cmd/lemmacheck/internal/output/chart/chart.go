// Package chart draws plots: as inline SVG that follows a page's colours, and as figures for a paper.
package chart

import (
	"fmt"
	"html"
	"html/template"
	"image/color"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
)

// The palette is Okabe and Ito's, which is legible on light and dark and to
// readers with colour blindness. Each series also has a mark of its own.
var (
	palette = []color.RGBA{
		{0x1f, 0x8b, 0xd0, 0xff}, {0xd5, 0x5e, 0x00, 0xff}, {0x00, 0x9e, 0x73, 0xff}, {0xcc, 0x79, 0xa7, 0xff},
		{0xe6, 0x9f, 0x00, 0xff}, {0x56, 0xb4, 0xe9, 0xff}, {0x88, 0x88, 0x88, 0xff},
	}
	glyphs = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}, draw.RingGlyph{}, draw.SquareGlyph{}, draw.TriangleGlyph{}, draw.CrossGlyph{}}
)

func newPlot(x, y string) *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	p.X.Label.Text, p.Y.Label.Text = x, y
	p.Legend.Top, p.Legend.Left = true, true
	p.Legend.TextStyle.Font.Size, p.Legend.ThumbnailWidth, p.Legend.Padding = 10, 14, 2
	for _, style := range []*draw.TextStyle{&p.X.Label.TextStyle, &p.Y.Label.TextStyle, &p.X.Tick.Label, &p.Y.Tick.Label, &p.Legend.TextStyle} {
		style.Font.Variant = "Sans"
	}
	return p
}

type intervals []runfolder.Point

func (s intervals) Len() int                { return len(s) }
func (s intervals) XY(i int) (x, y float64) { return s[i].X, (s[i].Low + s[i].High) / 2 }
func (s intervals) YError(i int) (below, above float64) {
	return (s[i].High - s[i].Low) / 2, (s[i].High - s[i].Low) / 2
}

// Points draws each series as marks with error bars, or as a line.
func Points(source runfolder.Plot) (template.HTML, error) {
	p := newPlot(source.X, source.Y)
	for i, series := range source.Series {
		data, ink := intervals(series.Points), palette[i%len(palette)]
		if len(data) == 0 {
			continue
		}
		line, marks, err := plotter.NewLinePoints(data)
		if err != nil {
			return "", err
		}
		if series.Line {
			line.Color, line.Dashes = color.Black, []vg.Length{vg.Length(2 + 3*(i%2)), 3}
			p.Add(line)
			p.Legend.Add(series.Name, line)
			continue
		}
		marks.Color, marks.Shape = ink, glyphs[i%len(glyphs)]
		if slices.ContainsFunc(data, func(p runfolder.Point) bool { return p.Low < p.High }) {
			bars, err := plotter.NewYErrorBars(data)
			if err != nil {
				return "", err
			}
			bars.Color, bars.CapWidth = ink, 4
			p.Add(bars)
		}
		p.Add(marks)
		p.Legend.Add(series.Name, marks)
	}
	if p.X.Min > p.X.Max {
		return "", nil
	}
	// Leave the top free for the legend.
	p.Y.Min = min(p.Y.Min, 0)
	p.Y.Max += (p.Y.Max - p.Y.Min) * 0.12 * float64(len(source.Series))
	return render(p, source.Title)
}

// Bars draws one horizontal bar for each label.
func Bars(title, unit string, labels []string, values []float64) (template.HTML, error) {
	p := newPlot(unit, "")
	bars, err := plotter.NewBarChart(plotter.Values(values), vg.Length(min(14, 150/len(values))))
	if err != nil {
		return "", err
	}
	bars.Horizontal, bars.Color, bars.LineStyle.Width = true, palette[0], 0
	p.Add(bars)
	p.NominalY(labels...)
	p.Y.Padding = 14 // the browser's font may be wider than the one measured
	return render(p, title)
}

const width, height = 340, 250

var svgStart = regexp.MustCompile(`(?s)^.*?<svg[^>]*>`)

func render(p *plot.Plot, title string) (template.HTML, error) {
	canvas := vgsvg.New(width, height)
	p.Draw(draw.Crop(draw.New(canvas), 2, -8, 2, -4))
	var b strings.Builder
	if _, err := canvas.WriteTo(&b); err != nil {
		return "", err
	}
	body := strings.NewReplacer("#000000", "currentColor", "Liberation Sans", "Liberation Sans,Arial,sans-serif").
		Replace(svgStart.ReplaceAllString(b.String(), ""))
	return template.HTML(fmt.Sprintf(`<svg class="plot" fill="currentColor" role="img" aria-label="%s" viewBox="0 0 %d %d">%s`,
		html.EscapeString(title), width, height, body)), nil
}
