package chart

import (
	"bytes"
	"encoding/xml"
	"image/color"
	"image/png"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/recorder"
)

func through(xs, ys []float64) Figure {
	curve := Curve{Name: "rho"}
	for i, x := range xs {
		curve.Marks = append(curve.Marks, Mark{x, ys[i], ys[i] - math.Abs(ys[i])/10, ys[i] + math.Abs(ys[i])/10})
	}
	return Figure{X: "k", Panels: []Panel{{Y: "queries", Curves: []Curve{curve}}}}
}

func ticksOf(axis plot.Axis) string {
	var labels []string
	for _, tick := range axis.Tick.Marker.Ticks(axis.Min, axis.Max) {
		if tick.Label != "" {
			labels = append(labels, strings.ReplaceAll(tick.Label, raise, "^"))
		}
	}
	return strings.Join(labels, " ")
}

func TestAnAxisIsLogarithmicWhereTheValuesCallForIt(t *testing.T) {
	for _, c := range []struct {
		xs, ys       []float64
		wantX, wantY string
	}{
		{[]float64{2, 3, 4}, []float64{3, 6, 9}, "2 3 4", "0 2 4 6 8 10"},
		{[]float64{1, 21, 41, 61}, []float64{1e-6, 1e-5, 1e-4, 1e-3}, "0 10 20 30 40 50 60", "10^−6 10^−5 10^−4 10^−3"},
		{[]float64{4, 16, 64}, []float64{2, 10, 50}, "2^2 2^3 2^4 2^5 2^6", "2 5 10 20 50"},
		{[]float64{10, 100, 1000}, []float64{0, 1, 1000}, "10^1 10^2 10^3", "0 200 400 600 800 1000"},
		{[]float64{-0.5, 0, 0.5}, []float64{-1e7, 0, 1e7}, "−0.4 −0.2 0 0.2 0.4", "−1×10^7 −5×10^6 0 5×10^6 1×10^7"},
		{[]float64{5}, []float64{0}, "4 5 6", "−1 −0.5 0 0.5 1"},
	} {
		f := through(c.xs, c.ys)
		if p, _ := f.plot(f.Panels[0]); ticksOf(p.X) != c.wantX || ticksOf(p.Y) != c.wantY {
			t.Errorf("%v and %v: got %q and %q", c.xs, c.ys, ticksOf(p.X), ticksOf(p.Y))
		}
	}
}

func TestExtremeValuesAreDrawnInEachFormat(t *testing.T) {
	nan := math.NaN()
	for _, marks := range [][]Mark{
		{{1, 1e-9, 0, 1e-8}, {2, 1, 0.5, 1e300}},
		{{1, nan, nan, nan}, {2, 3, 3, 3}, {3, nan, nan, nan}},
		{{1 << 62, 1e300, 1e300, 1e300}, {1<<62 + 1024, -1e300, -1e300, -1e300}},
		{{1e-300, 5e-324, 0, 5e-324}, {1e300, 1e-320, 0, 1e-310}},
	} {
		f := Figure{X: "x", Panels: []Panel{{Y: "y", Curves: []Curve{{Marks: marks}}}}}
		for file, start := range map[string]string{"a.svg": "<?xml", "a.PDF": "%PDF", "a.png": "\x89PNG"} {
			drawn, err := f.Render(file)
			if err != nil || !bytes.HasPrefix(drawn, []byte(start)) || file == "a.svg" && (bytes.Contains(drawn, []byte("NaN")) || bytes.Contains(drawn, []byte("Inf"))) {
				t.Errorf("%v in %s: %v", marks, file, err)
			}
		}
	}
}

func TestAnIntervalIsABandAroundTheLine(t *testing.T) {
	tinted := func(low, high float64) (pixels int) {
		f := Figure{Panels: []Panel{{Curves: []Curve{{Marks: []Mark{{0, 0, 0, 0}, {1, 5, low, high}, {2, 10, 10, 10}}}}}}}
		drawn, _ := f.Render("a.png")
		picture, err := png.Decode(bytes.NewReader(drawn))
		if err != nil {
			t.Fatal(err)
		}
		for y := range picture.Bounds().Dy() {
			if r, _, b, _ := picture.At(picture.Bounds().Dx()/2, y).RGBA(); b > r {
				pixels++
			}
		}
		return pixels
	}
	if none, narrow, wide := tinted(5, 5), tinted(4, 6), tinted(3, 7); none > narrow/4 || math.Abs(float64(wide)/float64(narrow)-2) > 0.1 {
		t.Errorf("the bands are %d, %d and %d pixels high", none, narrow, wide)
	}
}

func TestAUsersTextStaysText(t *testing.T) {
	f := through([]float64{0, 1}, []float64{1, 2})
	f.Labels, f.Panels[0].Y, f.Panels[0].Curves[0].Name = []string{"<a>&", "2^3\x01$"}, "⌈x⌉ ≤ "+strings.Repeat("long ", 400)+"end", "</svg>"
	drawn, _ := f.Render("a.svg")
	var svg struct {
		Texts []string `xml:"g>text"`
		// A label that is turned has a group of its own.
		Turned []string `xml:"g>g>text"`
	}
	if err := xml.Unmarshal(drawn, &svg); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"<a>&", "2^3 $", "</svg>"} {
		if !slices.Contains(svg.Texts, want) {
			t.Errorf("%q is not among %q", want, svg.Texts)
		}
	}
	if y := strings.Join(svg.Turned, ""); !strings.HasPrefix(y, "[U+2308]x[U+2309] ≤") || !strings.HasSuffix(y, "end") || len(y) > 100 {
		t.Errorf("the long label is %q", y)
	}
}

func TestThePDFKeepsItsColoursAndSigns(t *testing.T) {
	var drawn recorder.Canvas
	c, face := mendedPDF{&drawn}, font.DefaultCache.Lookup(plot.DefaultFont, 10)
	c.SetColor(color.NRGBA{R: 0xff, A: 0x40})
	c.FillString(face, vg.Point{}, "t")
	c.FillString(face, vg.Point{}, "t ≤ ρ")
	if red, _, _, _ := drawn.Actions[0].(*recorder.SetColor).Color.RGBA(); red != 0xffff {
		t.Errorf("the red is %x", red)
	}
	if _, isText := drawn.Actions[1].(*recorder.FillString); !isText || len(drawn.Actions) != 2+len([]rune("t≤ρ")) {
		t.Errorf("got %d actions", len(drawn.Actions))
	}
}
