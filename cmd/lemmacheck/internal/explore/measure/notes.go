package measure

// What an interval rests on, and why it is no narrower.

import (
	"fmt"
	"strconv"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/number"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
	"github.com/lemmacheck/lemmacheck/internal/precision"
)

// OptNotes says what the ends of an interval on OPT rest on.
func OptNotes(f graph.Function, opt number.Number) (notes []string) {
	v := opt.Value()
	low, high := v.Ends()
	switch {
	case v.Exact != "":
		return nil
	case v.Samples > 0:
		notes = append(notes, fmt.Sprintf("the lower bound is rigorous; the upper one is sampled, from %d runs of a lone walker, and approximate", v.Samples))
	case high < 2*low:
		notes = append(notes, "rigorous bounds, the upper "+percent(high/low-1)+" above the lower")
	default:
		notes = append(notes, "rigorous bounds")
	}
	if _, known := generators.StructureOf(f); lemma.FarApart(opt) && !known {
		notes = append(notes, "they are far apart, because the lower one uses only the number of vertices off the cycles")
	} else if lemma.FarApart(opt) {
		notes = append(notes, "they are far apart, because walks from different roots are likely to meet")
	}
	return notes
}

// percent has two digits.
func percent(part float64) string {
	if 100*part >= 10 {
		return fmt.Sprintf("%.0f%%", 100*part)
	}
	return fmt.Sprintf("%.2g%%", 100*part)
}

// WhyWide says why an interval is no narrower. It is empty if all went as was asked.
func (v Value) WhyWide() (notes []string) {
	isWide := v.Goal.Precision > 0 && v.Look.Width > v.Goal.Precision
	if isWide && v.Look.IsHeldByBounds() && v.Quantity != lemma.Opt {
		notes = append(notes, v.boundsNote())
	}
	goal := strconv.FormatFloat(100*v.Goal.Precision, 'g', 6, 64) + "%"
	switch v.Look.End {
	case precision.Stopped:
		notes = append(notes, "time ran out before the largest sample")
	case precision.OutOfWork:
		notes = append(notes, "the work ran out before it was within "+goal+v.remedy())
	case precision.OutOfSteps:
		notes = append(notes, "the formula is too long for more samples")
	case precision.OutOfSamples:
		if v.Goal.Usual < v.Goal.Most { // or else just so many were asked for
			notes = append(notes, "the samples ran out before it was within "+goal+v.remedy())
		}
	}
	return notes
}

// HidesSamples reports whether it looks certain though samples went into it, as a comparison of two means does.
func (v Value) HidesSamples() bool {
	return v.expression != nil && v.Look.Affordable > 0 && v.Number.Value().Samples == 0
}

func (v Value) boundsNote() string {
	name := v.Look.BoundsOn
	if name == string(lemma.Opt) {
		name = "OPT"
	}
	if v.Look.Sampled == 0 {
		return "the width comes from the bounds on " + name
	}
	return "the width comes mostly from the bounds on " + name
}

// remedy names the flag that would lift the limit which was met.
func (v Value) remedy() string {
	switch v.Look.End {
	case precision.OutOfWork:
		return " (raise --effort)"
	case precision.OutOfSamples:
		return " (raise --samples)"
	}
	return ""
}

// moreEffort is for a value of which one sample costs too much. A goal with no effort has no such flag.
func (v Value) moreEffort() string {
	const times = 8
	effort := v.Goal.Effort * times
	if effort == 0 || effort > MostEffort {
		return ""
	}
	return fmt.Sprintf(", or --effort %d, which allows %d times as many", effort, times)
}
