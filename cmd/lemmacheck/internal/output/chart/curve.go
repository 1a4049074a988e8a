package chart

// How a curve of a figure is drawn, and its entry in the key.

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// styled is a curve that can be told from the others without colour too.
type styled struct {
	Curve
	ink   color.RGBA
	line  draw.LineStyle
	glyph draw.GlyphStyle
	// isJoined is false if the axis has labels, between which there is nothing.
	isJoined bool
}

var dashes = [][]vg.Length{nil, {5, 2}, {1.5, 1.5}, {6, 2, 1.5, 2}}

const (
	lineWidth, glyphRadius, barWidth = 1.2, 2.3, 7
	bandOpacity                      = 0x40
	// mostGlyphs is where they would run into one another.
	mostGlyphs = 48
	// labelSpread is the room that the curves share at one label.
	labelSpread = 0.5
)

func (f Figure) style(c Curve, index, curves int) styled {
	ink := palette[index%len(palette)]
	s := styled{
		Curve: c, ink: ink, isJoined: f.Labels == nil,
		line:  draw.LineStyle{Color: ink, Width: lineWidth, Dashes: dashes[index%len(dashes)]},
		glyph: draw.GlyphStyle{Color: ink, Radius: glyphRadius, Shape: glyphs[(index+index/len(palette))%len(glyphs)]},
	}
	if !s.isJoined {
		s.Marks = slices.Clone(s.Marks)
		for i := range s.Marks {
			s.Marks[i].X += labelSpread * ((float64(index)+0.5)/float64(curves) - 0.5)
		}
	}
	return s
}

// stretches returns the runs of marks that a line joins.
func (s styled) stretches() (runs [][]Mark) {
	for i, m := range s.Marks {
		switch {
		case m.isBreak():
		case i == 0, s.Marks[i-1].isBreak(), !s.isJoined:
			runs = append(runs, []Mark{m})
		default:
			runs[len(runs)-1] = append(runs[len(runs)-1], m)
		}
	}
	return runs
}

// placer returns where a value is drawn. One that is off the axis, as 0 is off a logarithmic one,
// is drawn at its end.
func placer(c draw.Canvas, p *plot.Plot) func(x, y float64) vg.Point {
	toX, toY := p.Transforms(&c)
	return func(x, y float64) vg.Point {
		return vg.Point{X: toX(min(max(x, p.X.Min), p.X.Max)), Y: toY(min(max(y, p.Y.Min), p.Y.Max))}
	}
}

// Plot draws the line and the marks.
func (s styled) Plot(c draw.Canvas, p *plot.Plot) {
	at := placer(c, p)
	for _, run := range s.stretches() {
		var points []vg.Point
		for _, m := range run {
			points = append(points, at(m.X, m.Y))
		}
		c.StrokeLines(s.line, points)
		for _, point := range points {
			if len(s.Marks) <= mostGlyphs || len(run) == 1 {
				c.DrawGlyphNoClip(s.glyph, point)
			}
		}
	}
}

// band is the intervals of a curve.
type band styled

// Plot draws a bar for a mark that stands alone.
func (b band) Plot(c draw.Canvas, p *plot.Plot) {
	at := placer(c, p)
	for _, run := range styled(b).stretches() {
		var lows, highs []vg.Point
		for _, m := range run {
			lows, highs = append(lows, at(m.X, m.Low)), append(highs, at(m.X, m.High))
		}
		if len(run) == 1 {
			lows, highs = widened(lows[0]), widened(highs[0])
		}
		slices.Reverse(highs)
		c.FillPolygon(color.NRGBA{R: b.ink.R, G: b.ink.G, B: b.ink.B, A: bandOpacity}, append(lows, highs...))
	}
}

func widened(p vg.Point) []vg.Point {
	return []vg.Point{{X: p.X - barWidth/2, Y: p.Y}, {X: p.X + barWidth/2, Y: p.Y}}
}

// key names the curves, in rows above their panel, where it covers none of them.
type key struct{ rows [][]styled }

const sampleWidth, sampleGap, entryGap, keyRowHeight = vg.Length(22), vg.Length(4), vg.Length(14), vg.Length(14)

func (s styled) entry() (name string, style draw.TextStyle, width vg.Length) {
	name, style = fitted(s.Name, tickSize, figureWidth-2*edge-sampleWidth-sampleGap)
	style.YAlign = draw.YCenter
	return name, style, sampleWidth + sampleGap + style.Width(name)
}

func rowWidth(row []styled) (total vg.Length) {
	for _, s := range row {
		_, _, width := s.entry()
		total += width + entryGap
	}
	return total - entryGap
}

func newKey(curves []styled) (k key) {
	for _, s := range curves {
		if last := len(k.rows) - 1; last >= 0 && rowWidth(append(slices.Clone(k.rows[last]), s)) <= figureWidth-2*edge {
			k.rows[last] = append(k.rows[last], s)
		} else {
			k.rows = append(k.rows, []styled{s})
		}
	}
	return k
}

func (k key) height() vg.Length { return vg.Length(len(k.rows)) * keyRowHeight }

func (k key) draw(page draw.Canvas, bottom vg.Length) {
	y := bottom + k.height() - keyRowHeight/3
	for _, row := range k.rows {
		x := (figureWidth - rowWidth(row)) / 2
		for _, s := range row {
			name, style, width := s.entry()
			if s.isJoined {
				page.StrokeLine2(s.line, x, y, x+sampleWidth, y)
			}
			page.DrawGlyphNoClip(s.glyph, vg.Point{X: x + sampleWidth/2, Y: y})
			page.FillText(style, vg.Point{X: x + sampleWidth + sampleGap, Y: y}, name)
			x += width + entryGap
		}
		y -= keyRowHeight
	}
}
