package lemma

import (
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/boxes"
)

// WithinReach judges whether steps[j] ≤ reach·2^(i_j) for each position j, where
// i_j is the highest box that holds j. It is vacuous if each bound is at least t,
// since no walk of the competitor is longer.
func (tr *Trial) WithinReach(name string, steps []uint64, reach number.Number) Outcome {
	out := Premise("some walk may take fewer than t steps")
	scales := topBoxes(tr, steps, reach)
	for j, length := range steps {
		if length == 0 {
			continue
		}
		allowed := reachAt(reach, scales[j])
		walk := AtMost(name, number.Int(length), "reach·2^(i_j)", allowed)
		if walk.Status == Fails {
			return walk.At(tr.R().Root(uint64(j))).Because("root number %d is in %s", j+1, boxWords(scales[j]))
		}
		if allowed.Count() < tr.T {
			out = All(out, walk)
		}
	}
	return out
}

func boxWords(i int) string {
	if i < 0 {
		return "no box"
	}
	return fmt.Sprintf("no box above B_%d", i)
}

// reachAt returns reach·2^i, or 0 for a position in no box.
func reachAt(reach number.Number, i int) number.Number {
	if i < 0 {
		return number.Number{}
	}
	return reach.Mul(number.Int(1 << i))
}

// topBoxes returns i_j for each position. Finding the highest boxes would have a
// lazy search read far more of f. So once each walk is seen to be in a box that is
// high enough, the boxes of one completion only fill in the two sides.
func topBoxes(tr *Trial, steps []uint64, reach number.Number) []int {
	if tr.world == nil {
		return tr.Boxes().Scales(tr.T)
	}
	for j, length := range steps {
		if length > 0 && !inSomeBoxFor(tr, uint64(j), length, reach) {
			return tr.Boxes().Scales(tr.T)
		}
	}
	completion := tr.world.Peek()
	return tr.Variant().Boxes.Of(completion, completion, tr.T).Scales(tr.T)
}

func inSomeBoxFor(tr *Trial, j, length uint64, reach number.Number) bool {
	for i := range boxes.TopScale(tr.T) + 1 {
		if reachAt(reach, i).Count() >= length && tr.Variant().Boxes.Holds(tr.world, tr.world, tr.T, i, j) {
			return true
		}
	}
	return false
}
