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
	{"shape", regexp.MustCompile(`every shape of f`), "a function up to the names of its vertices"},
	{"listed cases", regexp.MustCompile(`listed cases`), "a fixed list of cases, chosen for the claim"},
	{"probes", regexp.MustCompile(`random: probes`), "single values of n and t, such as those near a power of two"},
	{"single runs", regexp.MustCompile(`single runs`), "the proof's pairing of runs, checked on one generated run at a time"},
	{"near misses", regexp.MustCompile(`near misses of G`), "cases in which G only just holds or only just fails"},
	{"boundaries", regexp.MustCompile(`boundaries of the definitions`), "cases with a root just past a protected step, a box just full, or a walk just at a cap"},
	{"shares", regexp.MustCompile(`shares tuned`), "how much of f each kind of component takes, set so that the hypotheses only just hold"},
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
	{"start(j)", "the root of the competitor's walk j"},
	{"open(j), found, seen(v)", "walk j is an open path; the competitor has a collision; it has seen v"},
	{"protected(i), room(i)", "the steps that a position in B_i protects, and the room in B_i; in the paper 2^(i+1) and t/2^i"},
	{"walker_cap(i), epoch_length(e)", "the most steps of W_i from one root, and the rounds of epoch e; in the paper 2^i and 2^e"},
	{"cap(ℓ)", "the least cap of at least ℓ steps; in the paper a power of 2"},
	{"arrival(v)", "the round of the isolated epoch in which the edge out of v enters the memory, or a collision is reported"},
	{"given(X)", "inside a probability, X as it is on the ordering at hand"},
	{"before(X)", "X as it was just before the competitor's latest query"},
	{"best(X)", "X at the end of the run of an oldest-first competitor with the best chance within t queries"},
	{"reported(s)", "the isolated epoch reports a collision within s rounds"},
	{"pr_success", "the best competitor's chance of a collision within t queries"},
	{"pr_begins(e)", "the chance that all-scales begins epoch e"},
}

func everyWord() (rows [][]string) {
	for _, entry := range glossary {
		rows = append(rows, []string{entry.word, entry.meaning})
	}
	return append(rows, formulaWords...)
}
