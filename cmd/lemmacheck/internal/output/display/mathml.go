package display

import (
	"html"
	"html/template"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// mayBreak marks where a line may end. Browsers do not break a formula, so each piece between
// two marks becomes one of its own.
const mayBreak = "\x00"

// HTML returns a formula in MathML.
func HTML(t *tree.Expr) template.HTML {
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
func fenced(opening string, t *tree.Expr, closing string) string {
	const stretchy = `<mo stretchy="true" symmetric="true" lspace="0" rspace="0">`
	return joined("mrow", stretchy+opening+"</mo>"+whole(t)+stretchy+closing+"</mo>")
}

func parenthesised(text string) string { return bracket("(") + text + bracket(")") }

func within(t *tree.Expr, least int) string {
	text, strength := set(t)
	if strength < least {
		return parenthesised(text)
	}
	return text
}

func whole(t *tree.Expr) string { return within(t, loosest) }

type infix struct {
	sign     string
	strength int
}

var infixes = map[tree.Op]infix{
	tree.Iff: {"⇔", implication}, tree.Implies: {"⇒", implication}, tree.Or: {"or", disjunction}, tree.And: {"and", conjunction},
	tree.LessEq: {"≤", relation}, tree.Less: {"<", relation}, tree.Equal: {"=", relation},
	tree.GreaterEq: {"≥", relation}, tree.Greater: {">", relation}, tree.NotEqual: {"≠", relation},
	tree.Add: {"+", sum}, tree.Sub: {"−", sum},
}

func set(t *tree.Expr) (text string, strength int) {
	t = t.AsWritten()
	a := t.Args
	switch {
	case len(a) == 0:
		return name(t.Spelling()), tightest
	case t.Op.IsBinder():
		return binder(t)
	}
	if o, isInfix := infixes[t.Op]; isInfix {
		left, right := o.strength, o.strength+1
		if o.strength == implication {
			left = disjunction
		}
		if t.Op == tree.Implies && a[1].Op != tree.Iff {
			right = loosest
		}
		space := map[bool]string{true: "0.5em", false: "0.25em"}[o.strength < relation]
		return within(a[0], left) + mayBreak + sign(o.sign, space) + within(a[1], right), o.strength
	}
	switch t.Op {
	case tree.Mul:
		return within(a[0], leftFactor(a[0])) + times(a[0], a[1]) + within(a[1], product), product
	case tree.Div:
		return joined("mfrac", whole(a[0]), whole(a[1])), tightest
	case tree.Pow:
		return joined("msup", base(a[0]), whole(a[1])), tightest
	case tree.Neg:
		return bracket("−") + within(a[0], product), sum
	case tree.Not:
		return bracket("¬") + within(a[0], tightest), tightest
	case tree.Pr, tree.Mean:
		return chance(t), tightest
	}
	return call(t)
}

// leftFactor keeps a factor out of the reach of a sum before it.
func leftFactor(t *tree.Expr) int {
	if isBigOperator(lastFactor(t)) {
		return tightest
	}
	return product
}

func isBigOperator(t *tree.Expr) bool { return t.Op.IsAggregate() && t.Op != tree.Count }

func lastFactor(t *tree.Expr) *tree.Expr {
	if t.Op == tree.Mul {
		return lastFactor(t.Args[1])
	}
	return t
}

func firstFactor(t *tree.Expr) *tree.Expr {
	if t.Op == tree.Mul || t.Op == tree.Pow {
		return firstFactor(t.Args[0])
	}
	return t
}

// times leaves out the sign, unless the product could be misread without it.
func times(left, right *tree.Expr) string {
	first, last := firstFactor(right), lastFactor(left)
	if first.Op == tree.Numeral || first.Op == tree.Div || last.Op == tree.Log || last.Op == tree.Ln {
		return sign("⋅", "0.2em")
	}
	return thinSpace
}

func base(t *tree.Expr) string {
	if t.Op == tree.Div || t.Op == tree.Pow {
		return parenthesised(whole(t))
	}
	return within(t, tightest)
}

func chance(t *tree.Expr) string {
	text := word(t.Spelling()) + bracket("[") + whole(t.Args[0])
	if len(t.Args) == 2 {
		text += mayBreak + spaced("∣") + whole(t.Args[1])
	}
	return text + bracket("]")
}

func binder(t *tree.Expr) (text string, strength int) {
	x, over, body := name(t.Name), t.Over(), t.Body()
	switch t.Op {
	case tree.Let:
		return word("with") + thinSpace + thinSpace + x + spaced("=") + within(over, sum) + colon + mayBreak + whole(body), loosest
	case tree.Forall, tree.Exists:
		return bracket(map[tree.Op]string{tree.Forall: "∀", tree.Exists: "∃"}[t.Op]) + thinSpace + index(x, over) + colon + mayBreak + whole(body), loosest
	case tree.Count:
		return bracket("#") + bracket("{") + index(x, over) + colon + mayBreak + whole(body) + bracket("}"), tightest
	}
	operator := map[tree.Op]string{tree.Sum: `<mo lspace="0" rspace="0">∑</mo>`, tree.Minimum: word("min"), tree.Maximum: word("max")}[t.Op]
	if t.Op == tree.Sum && over.Op == tree.FromTo {
		return joined("munderover", operator, x+bracket("=")+whole(over.Args[0]), whole(over.Args[1])) + thinSpace + within(body, product), product
	}
	return joined("munder", operator, index(x, over)) + thinSpace + within(body, product), product
}

func index(x string, over *tree.Expr) string {
	if over.Op != tree.FromTo {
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

func call(t *tree.Expr) (text string, strength int) {
	a := t.Args
	sub := func(symbol string, i int) string { return joined("msub", symbol, whole(a[i])) }
	without := func(i int) string { return parenthesised(bracket("−") + within(a[i], product)) }
	member := func(of string) (string, int) { return within(a[0], sum) + spaced("∈") + of, relation }
	switch t.Op {
	case tree.Sqrt:
		return joined("msqrt", whole(a[0])), tightest
	case tree.Floor:
		return fenced("⌊", a[0], "⌋"), tightest
	case tree.Ceil:
		return fenced("⌈", a[0], "⌉"), tightest
	case tree.Abs:
		return fenced("|", a[0], "|"), tightest
	case tree.Log, tree.Ln:
		if len(a[0].AsWritten().Args) == 0 {
			return word(t.Spelling()) + thinSpace + whole(a[0]), product
		}
	}
	switch t.Spelling() {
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
		return joined("msub", names[t.Spelling()], letter("t")+bracket("=")+whole(a[0])), tightest
	}
	args := make([]string, len(a))
	for i, arg := range a {
		args[i] = whole(arg)
	}
	return name(t.Spelling()) + parenthesised(strings.Join(args, comma)), tightest
}
