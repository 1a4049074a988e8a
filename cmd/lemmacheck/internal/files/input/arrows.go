package input

import (
	"regexp"
)

// An equation is a statement such as f(0) = 1 or f[0] := 1.
var equation = regexp.MustCompile(`^[\s,;]*([\pL_]\w*) ?[(\[]\s*(\d\w*|[[:xdigit:]]+)\s*([)\]]\s*(?::=|<-|==?|->|→|↦|:))[ \t]*(?:\d[\w.]*|[[:xdigit:]]+\b)`)

// equationsToArrows rewrites each f(0) = 1 as 0: 1.
func (r *reader) equationsToArrows(start int) error {
	const longest = 256
	function := ""
	for {
		text := r.text[start:min(len(r.text), start+longest)]
		m := equation.FindSubmatchIndex(text)
		if m == nil {
			return nil // the scanner reports whatever is left
		}
		name := string(text[m[2]:m[3]])
		if function != "" && name != function {
			return r.errorAt(start+m[2], "%s is a second function beside %s; give one", name, function)
		}
		function = name
		blank(text[m[2]:m[4]])
		blank(text[m[6]:m[7]])
		text[m[6]] = ':'
		start += m[1]
		for start < len(r.text) && (r.text[start] == ' ' || r.text[start] == '\n') {
			start++
		}
	}
}

func (r *reader) fromArrows() (reading, error) {
	var heads []uint32
	for i, g := range r.gaps {
		if g&arrow != 0 {
			heads = append(heads, uint32(i))
		} else if i+1 == len(r.gaps) || r.gaps[i+1]&arrow == 0 {
			return reading{}, r.errorOf(i, "%d has no arrow of its own; a vertex has one value", r.values[i])
		}
	}
	got, err := r.fromPairs(len(heads), func(k int) (x, y int) { return int(heads[k]) - 1, int(heads[k]) })
	got.form = "arrows"
	return got, err
}
