package chart

// The text of a figure.

import (
	"fmt"
	"image/color"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/typeset"
)

const (
	minus = "−"
	// raise begins the exponent of a tick's label. It is not printable, so no user's text has it.
	raise = "\x01"
	// smallestSize is the least that is legible in print.
	smallestSize = 7
)

// fitted returns a user's text so that the font can show it within the room, and its style.
func fitted(label string, size, room vg.Length) (string, text.Style) {
	style := text.Style{Color: color.Black, Font: font.From(plot.DefaultFont, size), Handler: plot.DefaultTextHandler}
	face := font.DefaultCache.Lookup(style.Font, size).Face
	var b strings.Builder
	for _, c := range typeset.Printable(label) {
		if glyph, _ := face.GlyphIndex(nil, c); glyph != 0 {
			b.WriteRune(c)
		} else {
			fmt.Fprintf(&b, "[%U]", c)
		}
	}
	label = b.String()
	if width := style.Width(label); width > room {
		style.Font.Size = max(smallestSize, 0.99*size*room/width)
	}
	return shortened(label, style, room), style
}

// shortened leaves out the middle of a text that is too wide, since labels often differ at their end.
func shortened(label string, style text.Style, room vg.Length) string {
	const mostLetters = 200
	letters := []rune(label)
	for kept := min(len(letters), mostLetters) / 2; kept > 0 && style.Width(label) > room; kept-- {
		label = string(letters[:kept]) + "…" + string(letters[len(letters)-kept:])
	}
	return label
}

// powers writes what follows [raise] as an exponent. The font lacks some of the raised digits.
type powers struct{ text.Handler }

const exponentSize, exponentRise = 0.72, 0.38

func (p powers) Box(label string, f font.Font) (width, height, depth vg.Length) {
	base, exponent, _ := strings.Cut(label, raise)
	width, height, depth = p.Handler.Box(base, f)
	more, _, _ := p.Handler.Box(exponent, font.From(f, exponentSize*f.Size))
	return width + more, height, depth
}

func (p powers) Draw(c vg.Canvas, label string, style text.Style, at vg.Point) {
	base, exponent, isPower := strings.Cut(label, raise)
	if !isPower {
		p.Handler.Draw(c, label, style, at)
		return
	}
	face := p.Cache().Lookup(style.Font, style.Font.Size)
	at.X += vg.Length(style.XAlign) * style.Width(label)
	at.Y += vg.Length(style.YAlign)*style.Height(label) - face.Extents().Ascent + style.Font.Size
	if style.YAlign == text.YTop {
		at.Y -= exponentRise / 2 * style.Font.Size // the exponent would touch the tick above it
	}
	c.SetColor(style.Color)
	c.FillString(face, at, base)
	at = at.Add(vg.Point{X: face.Width(base), Y: exponentRise * style.Font.Size})
	c.FillString(p.Cache().Lookup(style.Font, exponentSize*style.Font.Size), at, exponent)
}
