package display

import (
	"html"
	"html/template"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/claims/term"
)

// mayBreak marks where a line may end. Browsers do not break a formula, so each piece between
// two marks becomes one of its own.
const mayBreak = "\x00"

// HTML returns a formula in MathML.
func HTML(t term.Term) template.HTML {
	var pieces []string
	for piece := range strings.SplitSeq(within(t, loosest), mayBreak) {
		pieces = append(pieces, `<math displaystyle="true">`+piece+"</math>")
	}
	return template.HTML(strings.Join(pieces, "<wbr>"))
}

// How tightly each form binds.
const (
	loosest = iota
	implication
	disjunction
	conjunction
	relation
	sum
	product
	tightest
)

func sign(text, space string) string {
	return `<mo stretchy="false" lspace="` + space + `" rspace="` + space + `">` + html.EscapeString(text) + "</mo>"
}

func bracket(text string) string { return sign(text, "0") }
func spaced(text string) string  { return sign(text, "0.28em") }
func letter(text string) string  { return "<mi>" + html.EscapeString(text) + "</mi>" }
func word(text string) string    { return `<mi mathvariant="normal">` + html.EscapeString(text) + "</mi>" }

const (
	thinSpace = `<mspace width="0.17em"></mspace>`
	comma     = `<mo lspace="0" rspace="0.2em">,</mo>`
	colon     = `<mo lspace="0.1em" rspace="0.6em">:</mo>`
)

// joined has parts that stay on one line.
func joined(tag string, parts ...string) string {
	text := "<" + tag + ">"
	for _, part := range parts {
		text += "<mrow>" + strings.ReplaceAll(part, mayBreak, "") + "</mrow>"
	}
	return text + "</" + tag + ">"
}

func accented(text, accent string) string {
	return `<mover accent="true">` + letter(text) + bracket(accent) + "</mover>"
}

// fenced has brackets that grow with what they hold.
func fenced(opening string, t term.Term, closing string) string {
	const stretchy = `<mo stretchy="true" symmetric="true" lspace="0" rspace="0">`
	return joined("mrow", stretchy+opening+"</mo>"+whole(t)+stretchy+closing+"</mo>")
}

func parenthesised(text string) string { return bracket("(") + text + bracket(")") }

func within(t term.Term, least int) string {
	text, strength := set(t)
	if strength < least {
		return parenthesised(text)
	}
	return text
}

func whole(t term.Term) string { return within(t, loosest) }

type infix struct {
	sign     string
	strength int
}

var infixes = map[string]infix{
	"⇔": {"⇔", implication}, "⇒": {"⇒", implication}, "or": {"or", disjunction}, "and": {"and", conjunction},
	"≤": {"≤", relation}, "<": {"<", relation}, "=": {"=", relation}, "≥": {"≥", relation}, ">": {">", relation}, "≠": {"≠", relation},
	"+": {"+", sum}, "-": {"−", sum},
}

func set(t term.Term) (text string, strength int) {
	a := t.Args
	if len(a) == 0 {
		return name(t.Op), tightest
	}
	if o, isInfix := infixes[t.Op]; isInfix {
		left, right := o.strength, o.strength+1
		if o.strength == implication {
			left = disjunction
		}
		if t.Op == "⇒" && a[1].Op != "⇔" {
			right = loosest
		}
		space := map[bool]string{true: "0.5em", false: "0.25em"}[o.strength < relation]
		return within(a[0], left) + mayBreak + sign(o.sign, space) + within(a[1], right), o.strength
	}
	switch t.Op {
	case "forall", "exists", "let", "sum", "count", "minimum", "maximum":
		return binder(t)
	case "*":
		return within(a[0], leftFactor(a[0])) + times(a[0], a[1]) + within(a[1], product), product
	case "/":
		return joined("mfrac", whole(a[0]), whole(a[1])), tightest
	case "^":
		return joined("msup", base(a[0]), whole(a[1])), tightest
	case "neg":
		return bracket("−") + within(a[0], product), sum
	case "not":
		return bracket("¬") + within(a[0], tightest), tightest
	case "Pr", "E":
		return chance(t), tightest
	}
	return call(t)
}

// leftFactor keeps a factor out of the reach of a sum before it.
func leftFactor(t term.Term) int {
	if isBigOperator(lastFactor(t)) {
		return tightest
	}
	return product
}

func isBigOperator(t term.Term) bool { return t.Op == "sum" || t.Op == "minimum" || t.Op == "maximum" }

func lastFactor(t term.Term) term.Term {
	if t.Op == "*" {
		return lastFactor(t.Args[1])
	}
	return t
}

func firstFactor(t term.Term) term.Term {
	if t.Op == "*" || t.Op == "^" {
		return firstFactor(t.Args[0])
	}
	return t
}

func isNumeral(t term.Term) bool {
	return len(t.Args) == 0 && strings.IndexAny(t.Op, "0123456789.") == 0
}

// times leaves out the sign, unless the product could be misread without it.
func times(left, right term.Term) string {
	first, last := firstFactor(right), lastFactor(left)
	if isNumeral(first) || first.Op == "/" || last.Op == "log" || last.Op == "ln" {
		return sign("⋅", "0.2em")
	}
	return thinSpace
}

func base(t term.Term) string {
	if t.Op == "/" || t.Op == "^" {
		return parenthesised(whole(t))
	}
	return within(t, tightest)
}

func chance(t term.Term) string {
	text := word(t.Op) + bracket("[") + whole(t.Args[0])
	if len(t.Args) == 2 {
		text += mayBreak + spaced("∣") + whole(t.Args[1])
	}
	return text + bracket("]")
}

func binder(t term.Term) (text string, strength int) {
	x, over, body := name(t.Args[0].Op), t.Args[1], t.Args[2]
	switch t.Op {
	case "let":
		return word("with") + thinSpace + thinSpace + x + spaced("=") + within(over, sum) + colon + mayBreak + whole(body), loosest
	case "forall", "exists":
		return bracket(map[string]string{"forall": "∀", "exists": "∃"}[t.Op]) + thinSpace + index(x, over) + colon + mayBreak + whole(body), loosest
	case "count":
		return bracket("#") + bracket("{") + index(x, over) + colon + mayBreak + whole(body) + bracket("}"), tightest
	}
	operator := map[string]string{"sum": `<mo lspace="0" rspace="0">∑</mo>`, "minimum": word("min"), "maximum": word("max")}[t.Op]
	if t.Op == "sum" && over.Op == ".." {
		return joined("munderover", operator, x+bracket("=")+whole(over.Args[0]), whole(over.Args[1])) + thinSpace + within(body, product), product
	}
	return joined("munder", operator, index(x, over)) + thinSpace + within(body, product), product
}

func index(x string, over term.Term) string {
	if over.Op != ".." {
		return word("vertex") + thinSpace + thinSpace + x
	}
	return within(over.Args[0], sum) + sign("≤", "0.15em") + x + sign("≤", "0.15em") + within(over.Args[1], sum)
}

func prOf(event string) string { return word("Pr") + bracket("[") + event + bracket("]") }

// names are those for which the paper has a symbol.
var names = map[string]string{
	"l": letter("ℓ"), "time": letter("t") + bracket("′"), "pr_epoch": accented("p", "¯"),
	"pr_good": prOf(letter("G")), "pr_bad": prOf(bracket("¬") + letter("G")),
	"opt":     word("OPT") + parenthesised(letter("f")),
	"queries": joined("msub", letter("Q"), joined("msub", letter("A"), word("all"))) + parenthesised(letter("f")),
	"rounds":  word("E") + bracket("[") + word("rounds") + bracket("]"),
	"rho":     letter("ρ"), "sigma": letter("σ"),
}

func name(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case names[text] != "":
		return names[text]
	case !unicode.IsLetter(first) && first != '_':
		return "<mn>" + html.EscapeString(text) + "</mn>"
	case strings.TrimRight(text[size:], "′") == "":
		return letter(text)
	}
	return word(text)
}

func call(t term.Term) (text string, strength int) {
	a := t.Args
	sub := func(symbol string, i int) string { return joined("msub", symbol, whole(a[i])) }
	without := func(i int) string { return parenthesised(bracket("−") + within(a[i], product)) }
	member := func(of string) (string, int) { return within(a[0], sum) + spaced("∈") + of, relation }
	switch t.Op {
	case "sqrt":
		return joined("msqrt", whole(a[0])), tightest
	case "floor":
		return fenced("⌊", a[0], "⌋"), tightest
	case "ceil":
		return fenced("⌈", a[0], "⌉"), tightest
	case "abs":
		return fenced("|", a[0], "|"), tightest
	case "log", "ln":
		if len(a[0].Args) == 0 {
			return word(t.Op) + thinSpace + whole(a[0]), product
		}
	case "r":
		return sub(letter("r"), 0), tightest
	case "reach":
		return sub(letter("λ"), 0), tightest
	case "top_box":
		return sub(letter("i"), 0), tightest
	case "type_size":
		return bracket("|") + sub(word("Type"), 0) + bracket("|"), tightest
	case "step":
		return within(a[0], sum) + thinSpace + joined("msub", bracket("+"), letter("f")) + thinSpace + within(a[1], product), sum
	case "in_box":
		return member(sub(letter("B"), 1))
	case "in_surrogate_box":
		return member(joined("msubsup", accented("B", "~"), whole(a[1]), without(2)))
	case "in_surrogate_set":
		return member(joined("msup", accented("S", "~"), without(1)))
	case "surrogate_size":
		return bracket("|") + joined("msup", accented("S", "~"), without(0)) + bracket("|"), tightest
	case "pr_good", "pr_bad", "pr_epoch":
		return joined("msub", names[t.Op], letter("t")+bracket("=")+whole(a[0])), tightest
	}
	args := make([]string, len(a))
	for i, arg := range a {
		args[i] = whole(arg)
	}
	return name(t.Op) + parenthesised(strings.Join(args, comma)), tightest
}
