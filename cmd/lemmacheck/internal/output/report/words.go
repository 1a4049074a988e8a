// Package report renders a run and its explorations: as text for a terminal, and
// as HTML, Markdown, LaTeX and JUnit XML. All formats share the wording here.
package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

const (
	paperTitle = "Collision Detection is Instance Õptimal Under the Birthday Threshold"
	citation   = paperTitle + ", by Ben-Eliezer, Grossman, Rozhoň and Tětek"
)

// Title returns the name of a claim as it was tried.
func Title(r *runner.Result) string {
	if r.IsZero() {
		return r.Name
	}
	var changes []string
	if words := (lemma.Change{Set: r.Set, Drop: r.Drop}).Words(); words != "" {
		changes = append(changes, words)
	}
	for _, name := range redefined(r.Change) {
		changes = append(changes, "new "+name)
	}
	return r.Name + " (" + strings.Join(changes, ", ") + ")"
}

func count(x uint64) string {
	digits := strconv.FormatUint(x, 10)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

const someParts, everyValue, aPart = ", some parts", "every value", "a part"

// Enumerated describes the exhaustive range that held and was not vacuous.
func Enumerated(r *runner.Result) string {
	text := rangeWords(r.Exhaustive)
	if r.Over != "" {
		text = sweptWords(r)
	}
	if text != "-" && slices.ContainsFunc(r.Parts, func(p runner.PartResult) bool { return p.Verdict != lemma.Verified }) {
		return text + someParts
	}
	return text
}

func sweptWords(r *runner.Result) string {
	e, whole := r.Exhaustive, r.Counterexample == nil && r.Exhaustive.OpenBoxes == 0
	switch {
	case e.Nonvacuous == 0 || e.MaxN == 0:
		return "-"
	case r.Over == lemma.OverNothing && whole:
		return everyValue
	case r.Over == lemma.OverT && e.Functions == 0:
		return "t ≤ " + generators.FormatCount(e.MaxT)
	}
	return rangeWords(e)
}

func rangeWords(e runner.Range) string {
	switch {
	case e.Nonvacuous == 0:
		return "-"
	case e.AllN:
		return fmt.Sprintf("every n, t ≤ %d", e.MaxT)
	case e.MaxN == 0:
		return aPart
	case e.Functions > 0 && e.MaxT > 0 && e.MaxT < e.MaxN:
		return fmt.Sprintf("%d given f, t ≤ %d", e.Functions, e.MaxT)
	case e.Functions > 0:
		return fmt.Sprintf("%d given f", e.Functions)
	case e.MaxT > 0 && e.MaxT < e.MaxN:
		return "n ≤ " + generators.FormatCount(e.MaxN) + ", t ≤ " + generators.FormatCount(e.MaxT)
	default:
		return "n ≤ " + generators.FormatCount(e.MaxN)
	}
}

// Sampled describes how far the non-vacuous random cases went, and says if they were thin.
func Sampled(r *runner.Result) string {
	text := "-"
	if r.Random.MaxN > 0 && r.Over != lemma.OverNothing {
		text = "to n " + roughly(r.Random.MaxN)
	}
	if r.Thin == "" {
		return text
	}
	return strings.TrimPrefix(text+", thin: ", "-, ") + whyThin(r)
}

// ThinAsFact says why a proof should not lean on a line, or on one of its parts.
func ThinAsFact(r *runner.Result) string {
	var parts []string
	for _, p := range r.Parts {
		if p.Thin != "" {
			parts = append(parts, p.Name)
		}
	}
	if r.Thin != "" || len(parts) == 0 {
		return r.Thin
	}
	return "no large case of its part " + strings.Join(parts, " or ")
}

// whyThin says which cases are meant. The JSON keeps its shorter words.
func whyThin(r *runner.Result) string {
	if r.Thin == "most cases undecided" {
		return fmt.Sprintf("%s sampled cases were undecided, and only %s tested the claim", count(r.Random.Undecided), count(r.Random.Nonvacuous))
	}
	return r.Thin
}

// roughly gives a long number by its logarithm, rounded down.
func roughly(n uint64) string {
	const longest = 9 // digits
	if exact := generators.FormatCount(n); len(exact) <= longest {
		return "= " + exact
	}
	return fmt.Sprintf("> 2^%d", graph.FloorLog(n))
}

func nonvacuous(r *runner.Result) string {
	if e := r.Exhaustive; e.Boxes == 1 && e.Nonvacuous > 0 {
		return "1 range of n and t"
	} else if e.Boxes > 1 && e.Nonvacuous > 0 {
		return count(e.Boxes) + " ranges of n and t"
	}
	if r.Counterexample != nil && r.Exhaustive.Cases+r.Random.Cases == 0 {
		return "-" // it failed in the first range tried
	}
	return count(r.Exhaustive.Nonvacuous+r.Random.Nonvacuous) + " of " + count(r.Exhaustive.Cases+r.Random.Cases)
}

const notByItsProof = ", but not by its proof"

func verdict(r *runner.Result) string {
	if r.Expect != "" && r.Expect != lemma.Verified && r.Expect != lemma.Supported && r.AsExpected() {
		return string(r.Verdict) + ", as expected"
	}
	if r.Expect != "" && !r.AsExpected() && r.Verdict != lemma.Skipped {
		return string(r.Verdict) + ", expected " + string(r.Expect)
	}
	if len(r.BrokenSteps()) > 0 && r.Verdict != lemma.Refuted {
		return string(r.Verdict) + notByItsProof
	}
	return string(r.Verdict)
}

// at says where a case is, by what the claim reads of it. It is empty, or starts with " at".
func at(over lemma.Over, n, t uint64, bound *lemma.Bindings) string {
	var parts []string
	if over.ReadsN() {
		parts = append(parts, "n = "+generators.FormatCount(n))
	}
	if t > 0 {
		parts = append(parts, "t = "+generators.FormatCount(t))
	}
	if bound != nil && over != "" {
		parts = append(parts, bound.Words(0))
	}
	if len(parts) == 0 {
		return ""
	}
	return " at " + strings.Join(parts, ", ")
}

// Failure says in brief where a counterexample is.
func Failure(r *runner.Result) string {
	ce := r.Counterexample
	where := at(r.Over, ce.N, ce.T, ce.Bound)
	if where == "" && ce.Compares() {
		where = fmt.Sprintf(": %s against %s", ce.Left.Brief(), ce.Right.Brief())
	}
	return "fails" + where + inPart(ce.Part)
}

// errorLine leaves out the stack of a panic, which the JSON has.
func errorLine(r *runner.Result) string {
	line, _, _ := strings.Cut(strings.TrimPrefix(r.Error, r.Name+": "), "\n")
	return line
}

const approximateNote = "rest in part on sampled mean costs, whose intervals (marked ~) are approximate and outside the error budget"

func approximate(results []runfolder.Result) string {
	var names []string
	for _, r := range results {
		if r.Approximate {
			names = append(names, r.Name)
		}
	}
	if len(names) == 0 {
		return ""
	}
	return "The verdicts on " + strings.Join(names, ", ") + " " + approximateNote + "."
}

// difference says how the claim tried differs from its definition.
func difference(r runner.Result) string {
	meanings := map[string]string{}
	for name, meaning := range r.Meanings {
		meanings[name] = " (" + meaning + ")"
	}
	var parts []string
	for _, name := range slices.Sorted(maps.Keys(r.Set)) {
		parts = append(parts, fmt.Sprintf("the constant %s is %s in place of %s%s", name, r.Set[name], r.Defined[name], meanings[name]))
	}
	for _, name := range r.Drop {
		parts = append(parts, "the hypothesis "+name+" is dropped"+meanings[name])
	}
	for _, name := range redefined(r.Change) {
		parts = append(parts, name+" has another definition than the paper's")
	}
	switch {
	case len(parts) > 0 && r.OfPaper:
		return "As tried, " + strings.Join(parts, ", and ") + ". The case is about this changed claim, not about the paper's."
	case len(parts) > 0:
		return "As tried, " + strings.Join(parts, ", and ") + "."
	case r.Reading != "":
		return "This is a literal reading of the paper's words. " + r.Reading
	}
	return "The claim was tried exactly as stated."
}

// Sides writes both sides of a broken comparison, or else the broken condition.
func Sides(f lemma.Finding) string {
	if !f.Compares() {
		return "Required" + inPart(f.Part) + ", but false here: " + f.Why + "."
	}
	text := fmt.Sprintf("Required%s: %s %s %s. Found: %s against %s.", inPart(f.Part), f.Left.Name, f.Relation, f.Right.Name, f.Left.Value, f.Right.Value)
	if f.Why != "" {
		text += " Here " + f.Why + "."
	}
	return text
}

func isLiteral(r runfolder.Result) bool { return r.Reading != "" }

// apart separates the literal readings from the other claims.
func apart(results []runfolder.Result) (main, literal []runfolder.Result) {
	for _, r := range results {
		if isLiteral(r) {
			literal = append(literal, r)
		} else {
			main = append(main, r)
		}
	}
	return main, literal
}

func plural(k int, noun string) string {
	if k == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(k) + " " + noun + "s"
}

var tableHeads = []string{"Claim", "In the paper", "Verdict", "Steps", "Every case", "Sampled", "Non-vacuous", "Tightest case"}

const stepsColumn = 3

func tableRow(result *runfolder.Result) []string {
	r := &result.Result
	verdict := rowVerdict(result)
	if len(r.UndecidedBudgets) > 0 {
		verdict += ", " + undecidedAt(r)
	}
	return []string{Title(r), cmp.Or(r.Place, "-"), verdict, proofCell(result), Enumerated(r), Sampled(r), nonvacuous(r), margin(r)}
}

func cellText(c runfolder.Cell) string {
	if c.Value == (number.Value{}) {
		return cmp.Or(c.Text, "-")
	}
	if strings.Contains(c.Exact, "/") && len(c.Exact) <= 32 {
		low, _ := c.Ends()
		return fmt.Sprintf("%s (%.4g)", c.Exact, low)
	}
	return c.Brief()
}

// cells returns the heads and rows of an exploration's table.
func cells(t runfolder.Table) (rows [][]string) {
	rows = make([][]string, 1+len(t.Rows))
	for _, column := range t.Columns {
		rows[0] = append(rows[0], column.Title)
		for i, row := range t.Rows {
			rows[i+1] = append(rows[i+1], cellText(row[column.Key]))
		}
	}
	return rows
}

func kindWords(t runfolder.Table) string {
	return map[runfolder.TableKind]string{
		runfolder.Exact: "Exact", runfolder.Estimate: "Estimates (approximate 95% intervals)", runfolder.Search: "Search",
	}[t.Kind] + ": " + t.Title
}
