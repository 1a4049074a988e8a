package lemma

import (
	"maps"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

// Laws are two distributions that should have been equal.
type Laws struct {
	Of    string   `json:"of"`
	Left  string   `json:"left"`
	Right string   `json:"right"`
	Rows  []LawRow `json:"rows"`
	// Omitted counts the outcomes left out of a long table.
	Omitted int `json:"omitted,omitempty"`
}

// LawRow is one outcome with its two probabilities.
type LawRow struct {
	Outcome string `json:"outcome"`
	Left    string `json:"left"`
	Right   string `json:"right"`
}

const maxLawRows = 40

// Compare judges whether two laws are the same, with l naming them. A failure has
// the first outcome on which they differ as its sides, and a table of the others.
// spell turns an outcome into words; nil leaves it as it is.
func (l Laws) Compare(left, right exhaustive.Law[string], spell func(string) string) Outcome {
	if exhaustive.SameLaw(left, right) {
		return Require(true, "the two laws are equal")
	}
	outcomes := slices.AppendSeq(slices.Collect(maps.Keys(left)), maps.Keys(right))
	outcomes = slices.Compact(slices.Sorted(slices.Values(outcomes)))
	var differ, agree []LawRow
	var out Outcome
	for _, outcome := range outcomes {
		p, q := probabilityOf(outcome, left), probabilityOf(outcome, right)
		if spell != nil {
			outcome = spell(outcome)
		}
		row := LawRow{outcome, p.String(), q.String()}
		if row.Left == row.Right {
			agree = append(agree, row)
			continue
		}
		if len(differ) == 0 {
			out = Compare("Pr["+outcome+"], "+l.Left, p, Equal, l.Right, q)
		}
		differ = append(differ, row)
	}
	l.Rows = slices.Concat(differ, agree)[:min(len(outcomes), maxLawRows)]
	l.Omitted = len(outcomes) - len(l.Rows)
	out.laws = &l
	return out.Because("the two laws of %s differ", l.Of)
}

func probabilityOf(outcome string, law exhaustive.Law[string]) number.Number {
	if law[outcome] == nil {
		return number.Number{}
	}
	return number.Rat(law[outcome])
}
