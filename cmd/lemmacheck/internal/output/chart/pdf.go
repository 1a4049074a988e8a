package chart

import (
	"image/color"
	"strings"
	"unicode"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// mendedPDF steps around two faults of gonum's canvas for PDF.
type mendedPDF struct{ vg.Canvas }

// SetColor undoes the multiplying by alpha, which would turn a translucent colour grey.
func (c mendedPDF) SetColor(ink color.Color) {
	if translucent, ok := ink.(color.NRGBA); ok {
		ink = color.RGBA(translucent)
	}
	c.Canvas.SetColor(ink)
}

// FillString draws a text that is not ASCII by the shapes of its letters, as it would be garbled.
func (c mendedPDF) FillString(face font.Face, at vg.Point, label string) {
	if !strings.ContainsFunc(label, func(c rune) bool { return c > unicode.MaxASCII }) {
		c.Canvas.FillString(face, at, label)
		return
	}
	for _, letter := range label {
		if shape := outline(face, letter, at); len(shape) > 0 {
			c.Fill(shape)
		}
		at.X += face.Width(string(letter))
	}
}

// outline is empty for a letter that has no shape, such as a space.
func outline(face font.Face, letter rune, at vg.Point) (shape vg.Path) {
	em := fixed.Int26_6(face.Face.UnitsPerEm())
	glyph, _ := face.Face.GlyphIndex(nil, letter)
	segments, _ := face.Face.LoadGlyph(nil, glyph, em, nil)
	place := func(p fixed.Point26_6) vg.Point {
		return at.Add(vg.Point{X: vg.Length(p.X), Y: -vg.Length(p.Y)}.Scale(face.Font.Size / vg.Length(em)))
	}
	var pen vg.Point
	for _, s := range segments {
		first, second, third := place(s.Args[0]), place(s.Args[1]), place(s.Args[2])
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			shape.Move(first)
			pen = first
		case sfnt.SegmentOpLineTo:
			shape.Line(first)
			pen = first
		case sfnt.SegmentOpQuadTo:
			// PDF has only cubic curves.
			const pull = 2.0 / 3
			shape.CubeTo(pen.Add(first.Sub(pen).Scale(pull)), second.Add(first.Sub(second).Scale(pull)), second)
			pen = second
		case sfnt.SegmentOpCubeTo:
			shape.CubeTo(first, second, third)
			pen = third
		}
	}
	return shape
}
