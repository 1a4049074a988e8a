package latex

// The numbers that a reader sees. One that only TeX could work out is left empty.

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

type counter struct {
	value int
	// within is the counter that resets it, and whose number comes before its own.
	within     string
	isLettered bool
	isLost     bool
}

func standardCounters() map[string]*counter {
	return map[string]*counter{
		"chapter": {}, "section": {}, "subsection": {within: "section"}, "subsubsection": {within: "subsection"},
		"equation": {}, "figure": {}, "table": {}, "algorithm": {},
	}
}

// counterFor returns the counter of a new kind of statement.
func (r *reader) counterFor(name, shared, within string) string {
	if shared == "" {
		r.counters[name] = &counter{within: within}
	}
	return cmp.Or(shared, name)
}

// step advances a counter, and returns its number.
func (r *reader) step(name string) string {
	c := r.counters[name]
	if c == nil {
		return ""
	}
	c.value++
	r.spent += len(r.counters)
	for _, other := range r.counters {
		for inner, depth := other, 0; inner != nil && depth < len(headings); inner, depth = r.counters[inner.within], depth+1 {
			if r.counters[inner.within] == c {
				other.value = 0
			}
		}
	}
	return r.number(name, 0)
}

const unknownNumber = `\`

// number is given how many others wait for it, as they may go in a circle.
func (r *reader) number(name string, depth int) string {
	c, own := r.counters[name], r.macros[`\the`+name]
	if c == nil || c.isLost || depth > len(headings) {
		return ""
	}
	format := `\arabic{` + name + `}`
	switch {
	case own != nil && (!own.opaque || own.origin != fromClass):
		format = spell(own.body)
	case c.isLettered:
		format = `\Alph{` + name + `}`
	case c.within != "":
		format = `\the` + c.within + "." + format
	}
	text := counterUse.ReplaceAllStringFunc(format, func(use string) string {
		m := counterUse.FindStringSubmatch(use)
		if m[3] != "" {
			return cmp.Or(r.number(m[3], depth+1), unknownNumber)
		}
		return r.counters[m[2]+m[4]].written(cmp.Or(m[1], "arabic"))
	})
	if strings.ContainsAny(text, unknownNumber+"{") || len(text) > longestNumber {
		return ""
	}
	return text
}

const longestNumber = 20

var counterUse = regexp.MustCompile(`\\(arabic|[aA]lph)\{(\w+)\}|\\the([a-z]+)|\\@arabic\\c@([a-z]+)`)

func (c *counter) written(style string) string {
	const letters = "abcdefghijklmnopqrstuvwxyz"
	switch {
	case c == nil || style != "arabic" && (c.value < 1 || c.value > len(letters)):
		return unknownNumber
	case style == "alph":
		return letters[c.value-1 : c.value]
	case style == "Alph":
		return strings.ToUpper(letters[c.value-1 : c.value])
	}
	return strconv.Itoa(c.value)
}

// arrangeCounter obeys \newcounter, \numberwithin and the like.
func (r *reader) arrangeCounter(command token) {
	name := spell(r.argument())
	switch c := r.counters[name]; {
	case command.text == `\newcounter` && c == nil:
		r.counters[name] = new(counter)
	case command.text == `\newaliascnt`:
		if other := r.counters[spell(r.argument())]; other != nil {
			r.counters[name] = other
		}
	case c == nil, command.text == `\newcounter`:
	case command.text == `\counterwithout`:
		c.within = ""
	default:
		c.within = spell(r.argument())
	}
}

// changeCounter obeys \setcounter and the like.
func (r *reader) changeCounter(command token) {
	name := spell(r.argument())
	c := r.counters[name]
	if c == nil || r.inPackage() && r.braces > 0 {
		return
	}
	if strings.HasSuffix(command.text, "stepcounter") {
		if number := r.step(name); command.text == `\refstepcounter` && len(r.environments) > 0 {
			e := r.environments[len(r.environments)-1]
			e.number = cmp.Or(e.number, number)
		}
		return
	}
	value, err := strconv.Atoi(r.expanded(r.argument()))
	if command.text == `\setcounter` {
		c.value, c.isLost = 0, false
	}
	c.value, c.isLost = c.value+value, c.isLost || err != nil
}

// topHeading is the one that an appendix gives letters to.
func (r *reader) topHeading() *counter {
	return r.counters[cmp.Or(r.counters["section"].within, "section")]
}

func (r *reader) appendix(token) {
	if top := r.topHeading(); top != nil && !r.inPackage() {
		top.value, top.isLettered = 0, true
	}
}

func (r *reader) stepHeading(name string) (kind, number string) {
	kind = "Section"
	if name == "chapter" { // so it is a book
		for _, inner := range []string{"section", "equation", "figure", "table"} {
			r.counters[inner].within = cmp.Or(r.counters[inner].within, name)
		}
		kind = "Chapter"
	}
	if top := r.topHeading(); top != nil && top.isLettered {
		kind = "Appendix"
	}
	return kind, r.step(name)
}

// caption numbers the figure or algorithm that it is in.
func (r *reader) caption(token) {
	for _, e := range slices.Backward(r.environments) {
		if name := strings.TrimSuffix(e.name, "*"); r.counters[name] != nil && !e.isStated() && !r.accept("*") {
			e.number = r.step(name)
			return
		}
	}
	if n := len(r.environments); n > 0 && r.environments[n-1].form == unknown {
		r.environments[n-1].form = float
	}
}

// row is the present line of an equation.
type row struct {
	tag        string
	unnumbered bool
	// letters counts the rows within subequations, whose own number is the parent.
	letters *counter
	parent  string
}

var hasOneNumber = strings.Fields("equation multline dmath displaymath")

func (r *reader) beginRows(e environment) *row {
	if e.name == "subequations" || e.name == "subnumcases" {
		return &row{parent: r.step("equation"), letters: new(counter)}
	}
	first := new(row)
	for _, outer := range r.environments {
		if outer.row != nil { // its row is numbered by those within it
			outer.row.unnumbered, first.parent, first.letters = true, outer.row.parent, outer.row.letters
		}
	}
	return first
}

// inRow obeys \\, \tag and \nonumber.
func (r *reader) inRow(command token) {
	e := r.display
	for i := len(r.environments) - 1; i >= 0 && e == nil; i-- {
		if r.environments[i].row != nil {
			e = &r.environments[i]
		}
	}
	switch {
	case e == nil:
	case command.text == `\tag`:
		r.accept("*")
		e.row.tag = cmp.Or(strings.Trim(r.expanded(r.argument()), "$"), space)
	case command.text != `\\`:
		e.row.unnumbered = true
	case e != r.display && e == &r.environments[len(r.environments)-1] && e.braces == r.braces && !isAmong(hasOneNumber, e.name):
		r.endRow(e)
	}
}

// endRow gives its number to the labels that have come since the last.
func (r *reader) endRow(e *environment) {
	if e.row == nil {
		return
	}
	number := e.row.tag
	switch {
	case e.name == "subequations":
		number = e.row.parent
	case number != "", e.row.unnumbered, strings.HasSuffix(e.name, "*"), e.name == "displaymath":
	case e.row.letters != nil:
		if e.row.letters.value++; e.row.parent != "" {
			number = e.row.parent + strings.Trim(e.row.letters.written("alph"), unknownNumber)
		}
	default:
		number = r.step("equation")
	}
	for i := range e.labels {
		e.labels[i].number = cmp.Or(e.labels[i].number, number)
	}
	e.row.tag, e.row.unnumbered = "", false
}
