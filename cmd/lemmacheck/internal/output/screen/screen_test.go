package screen

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"
)

func TestTheWidestColumnIsWrapped(t *testing.T) {
	var b strings.Builder
	s := Screen{Writer: &b, Width: 20, HasColour: true}
	s.Cells(" ", [][]Cell{{{Text: "a"}, {"n ≤ 16 in every case", Green}}, Plain("漢字", "x\x1b[2J")})
	want := " a     \x1b[32mn ≤ 16 in\x1b[0m\n       \x1b[32mevery case\x1b[0m\n 漢字  x [2J\n"
	if b.String() != want {
		t.Errorf("got %q, want %q", &b, want)
	}
}

func TestWrappingFitsAndLosesNothing(t *testing.T) {
	dice, pieces := rand.New(rand.NewPCG(1, 2)), []string{" ", " ", "a", "≤", "漢", "/", "long-word", "p\u0304"}
	for range 500 {
		var text string
		for range dice.IntN(40) {
			text += pieces[dice.IntN(len(pieces))]
		}
		limit := 2 + dice.IntN(20)
		lines := wrap(text, limit)
		squeezed := func(s string) string { return strings.ReplaceAll(s, " ", "") }
		for _, line := range lines {
			if width(line) > limit || squeezed(strings.Join(lines, "")) != squeezed(text) {
				t.Fatalf("%q in %d columns is %q", text, limit, lines)
			}
		}
	}
}

func TestAComparisonStaysOnOneLine(t *testing.T) {
	if got := strings.Join(wrap("at n = 5, t ≤ 10", 13), "|"); got != "at n = 5,|t ≤ 10" {
		t.Errorf("got %q", got)
	}
}

func TestAPipeHasNoColourAndTheWidthOfCOLUMNS(t *testing.T) {
	for columns, want := range map[string]int{"": 0, "72": 72, "3": narrowest, "wide": 0} {
		t.Setenv("COLUMNS", columns)
		if s := Like(new(strings.Builder), nil); s.Width != want || s.HasColour {
			t.Errorf("COLUMNS=%s: got %+v", columns, s)
		}
	}
}

func TestActivityKeepsOutOfTheOutput(t *testing.T) {
	var b strings.Builder
	a := NewActivity(&b)
	out, later := apart{a, &b, true}, func() time.Time { return a.printed.Add(patience) }
	a.Say("counting")
	a.draw(a.printed)
	a.draw(later())
	fmt.Fprint(out, "half a")
	a.draw(later())
	fmt.Fprint(out, " line\n")
	a.Say("")
	a.draw(later())
	a.Close()
	if want := "\rcounting … 0s\r             \rhalf a line\n"; b.String() != want {
		t.Errorf("got %q, want %q", &b, want)
	}
}
