package chart

// A figure that stands alone, for a paper.

import (
	"bytes"
	"fmt"
	"image/color"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Figure is panels, one above the other, that have the same horizontal axis.
type Figure struct {
	X string
	// Labels, if any, name the places 0, 1, … of that axis.
	Labels []string
	Panels []Panel
}

// Panel is the plot of one quantity.
type Panel struct {
	Y      string
	Curves []Curve
}

// Curve is a line through marks, from left to right, in a band that their intervals make.
type Curve struct {
	Name  string
	Marks []Mark
}

// Mark is a value with its interval. With a Y that is NaN it is a break in the curve.
type Mark struct{ X, Y, Low, High float64 }

func (m Mark) isBreak() bool { return math.IsNaN(m.Y) }

// A figure is as wide as the text of most papers, and its letters are the size of theirs.
const (
	figureWidth, panelHeight = 5 * vg.Inch, 3 * vg.Inch
	edge                     = vg.Length(6)
	labelSize, tickSize      = 11, 9.5
	dotsPerInch              = 300
)

var canvases = map[string]func(w, h vg.Length) (vg.Canvas, io.WriterTo){
	".svg": func(w, h vg.Length) (vg.Canvas, io.WriterTo) {
		c := vgsvg.New(w, h)
		return c, c
	},
	".pdf": func(w, h vg.Length) (vg.Canvas, io.WriterTo) {
		c := vgpdf.New(w, h)
		return mendedPDF{c}, c
	},
	".png": func(w, h vg.Length) (vg.Canvas, io.WriterTo) {
		c := vgimg.NewWith(vgimg.UseWH(w, h), vgimg.UseDPI(dotsPerInch))
		return c, vgimg.PngCanvas{Canvas: c}
	},
}

func endingOf(file string) string { return strings.ToLower(filepath.Ext(file)) }

// CheckFile refuses a name whose ending is of no format that a figure has.
func CheckFile(name string) error {
	if canvases[endingOf(name)] == nil {
		return fmt.Errorf("the file must end in .svg, .pdf or .png, and %q does not", name)
	}
	return nil
}

// Render draws the figure in the format of a file's ending.
func (f Figure) Render(file string) ([]byte, error) {
	if err := CheckFile(file); err != nil {
		return nil, err
	}
	var plots [][]*plot.Plot
	var keys []key
	var keyHeight vg.Length
	for _, panel := range f.Panels {
		p, k := f.plot(panel)
		plots, keys = append(plots, []*plot.Plot{p}), append(keys, k)
		keyHeight = max(keyHeight, k.height())
	}
	height := vg.Length(len(plots)) * (panelHeight + keyHeight)
	canvas, output := canvases[endingOf(file)](figureWidth, height)
	page := draw.NewCanvas(canvas, figureWidth, height)
	page.FillPolygon(color.White, []vg.Point{{}, {X: figureWidth}, {X: figureWidth, Y: height}, {Y: height}})
	tiles := draw.Tiles{Rows: len(plots), Cols: 1, PadTop: edge + keyHeight, PadY: 2*edge + keyHeight, PadBottom: edge, PadLeft: edge, PadRight: 2 * edge}
	for i, row := range plot.Align(plots, tiles, page) {
		plots[i][0].Draw(row[0])
		keys[i].draw(page, row[0].Max.Y)
	}
	var b bytes.Buffer
	_, err := output.WriteTo(&b)
	if endingOf(file) == ".svg" {
		// A reader may lack the font, and Times has the same widths.
		return bytes.ReplaceAll(b.Bytes(), []byte("font-family:Liberation Serif"), []byte("font-family:Liberation Serif,Times New Roman,Times,serif")), err
	}
	return b.Bytes(), err
}

func (f Figure) plot(panel Panel) (*plot.Plot, key) {
	p := plot.New()
	p.BackgroundColor = nil
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = gridColour, gridColour
	p.Add(grid)
	var drawn []styled
	for i, curve := range panel.Curves {
		drawn = append(drawn, f.style(curve, i, len(panel.Curves)))
	}
	// No band is to cover a line.
	for _, s := range drawn {
		p.Add(band(s))
	}
	for _, s := range drawn {
		p.Add(s)
	}
	f.horizontalAxis(&p.X)
	verticalAxis(&p.Y, panel)
	setLabel(&p.X, f.X, figureWidth)
	setLabel(&p.Y, panel.Y, panelHeight)
	return p, newKey(slices.DeleteFunc(drawn, func(s styled) bool { return s.Name == "" }))
}

var gridColour = color.Gray{Y: 0xe4}
