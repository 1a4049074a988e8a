package report

import (
	"regexp"
	"strings"
)

// glossary has the words that are not the paper's, each with the pattern that shows its use.
var glossary = []struct {
	word    string
	use     *regexp.Regexp
	meaning string
}{
	{"verified", regexp.MustCompile(`verified`), "every case in the range holds; it is no proof beyond the range"},
	{"supported", regexp.MustCompile(`supported`), "the sampled cases hold; a mean cost is sampled only approximately"},
	{"vacuous", regexp.MustCompile(`(^|[^-])vacuous`), "no case met the hypotheses, so nothing was tested"},
	{"inconclusive", regexp.MustCompile(`inconclusive`), "the search got no answer either way"},
	{"follows", regexp.MustCompile(`follow`), "the solver Z3 derives it from lines that are themselves only tested"},
	{"gap", regexp.MustCompile(`\b[gG]ap at\b`), "a line that Z3 cannot derive from those that it cites, though it may be true"},
	{"fact", regexp.MustCompile(`\b[fF]acts?\b`), "a line of a proof that cites no other, and is only tested"},
	{"laws", regexp.MustCompile(`the laws`), "general rules for sums and probabilities, such as the union bound"},
	{"part", regexp.MustCompile(`\bparts?\b`), "one of several things that a claim asserts; each must be tested"},
	{"loose", regexp.MustCompile(`loose\b`), "2× loose: in the closest case, one side was half the other"},
	{"thin", regexp.MustCompile(`\bthin\b`), "the sampled cases are weak evidence, for the reason given"},
	{"lazy search", regexp.MustCompile(`lazy search`), "enumeration that fills in f and R only as far as they are read"},
	{"work", regexp.MustCompile(`work ≈`), "steps of walks, operators and samples, counted in place of time; 2^26 take about a second"},
	{"~", regexp.MustCompile(`~\[`), "an interval for a mean cost, which a rare and very long run could escape"},
}

// wordsIn returns a row for each word of the glossary that a text uses.
func wordsIn(text string) (rows [][]string) {
	text = strings.Join(strings.Fields(text), " ")
	for _, entry := range glossary {
		if entry.use.MatchString(text) {
			rows = append(rows, []string{entry.word + ":", entry.meaning})
		}
	}
	return rows
}

// formulaWords are those that the lines of the paper's proofs have besides its symbols.
var formulaWords = [][]string{
	{"last", "the number j of the walk that the competitor's latest query is on; t′ counts its queries so far"},
	{"roots", "how many walks the competitor has started"},
	{"open(j), found, seen(v)", "walk j is an open path; the competitor has a collision; it has seen v"},
	{"cap(ℓ)", "the least 2^m that is at least ℓ"},
	{"arrival(v)", "the round of the isolated epoch in which the edge out of v enters the memory, or a collision is reported"},
	{"given(X)", "inside a probability, X as it is on the ordering at hand"},
	{"pr_success", "the best competitor's chance of a collision within t queries"},
	{"pr_begins(e)", "the chance that all-scales begins epoch e"},
}

func everyWord() (rows [][]string) {
	for _, entry := range glossary {
		rows = append(rows, []string{entry.word, entry.meaning})
	}
	return append(rows, formulaWords...)
}
