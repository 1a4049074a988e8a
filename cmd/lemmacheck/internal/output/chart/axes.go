package chart

// The range, the scale and the ticks of a figure's axes.

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	// wideRatio is that of the largest value to the smallest, from which a logarithmic axis may pay.
	wideRatio = 16
	// margin is the part of an axis that is left free at each end.
	margin    = 0.04
	mostTicks = 9
	// unbounded is past any end that an interval really has, and tiny below any.
	unbounded, tiny = 1e150, 1e-150
)

func (f Figure) horizontalAxis(axis *plot.Axis) {
	if f.Labels != nil {
		labelledAxis(axis, f.Labels)
		return
	}
	var xs []float64
	for _, panel := range f.Panels {
		for _, m := range panel.marks() {
			xs = append(xs, clamped(m.X))
		}
	}
	slices.Sort(xs)
	xs = slices.Compact(xs)
	low, high := xs[0], xs[len(xs)-1]
	isNoPowerOfTwo := func(x float64) bool {
		fraction, _ := math.Frexp(x)
		return fraction != 0.5
	}
	switch {
	case !growsGeometrically(xs):
		areWhole := !slices.ContainsFunc(xs, func(x float64) bool { return x != math.Floor(x) })
		linearAxis(axis, low, high, areWhole)
	case slices.ContainsFunc(xs, isNoPowerOfTwo):
		logAxis(axis, low, high, 10)
	default:
		logAxis(axis, low, high, 2)
	}
}

// growsGeometrically reports whether sorted values lie more evenly on a logarithmic axis, by the
// widest gap between two of them. So 1, 2, …, 100 do not.
func growsGeometrically(xs []float64) bool {
	low, high := xs[0], xs[len(xs)-1]
	if low < tiny || high < wideRatio*low {
		return false
	}
	var gap, logGap float64
	for i := 1; i < len(xs); i++ {
		gap = max(gap, (xs[i]-xs[i-1])/(high-low))
		logGap = max(logGap, math.Log(xs[i]/xs[i-1])/math.Log(high/low))
	}
	return logGap < gap
}

func (p Panel) marks() (all []Mark) {
	for _, c := range p.Curves {
		all = append(all, c.Marks...)
	}
	return all
}

func clamped(x float64) float64 { return min(max(x, -unbounded), unbounded) }

// verticalAxis is logarithmic if the values are positive and far apart. It holds their intervals,
// but for ends that it could not show.
func verticalAxis(axis *plot.Axis, panel Panel) {
	var values, ends []float64
	for _, m := range slices.DeleteFunc(panel.marks(), Mark.isBreak) {
		values = append(values, clamped(m.Y))
		ends = append(ends, m.Low, m.High)
	}
	ends = append(slices.DeleteFunc(ends, func(y float64) bool { return math.Abs(y) > unbounded }), values...)
	if least := slices.Min(values); least >= tiny && slices.Max(values) >= wideRatio*least {
		ends = slices.DeleteFunc(ends, func(y float64) bool { return y < tiny })
		logAxis(axis, slices.Min(ends), slices.Max(ends), 10)
		return
	}
	low, high := slices.Min(ends), slices.Max(ends)
	// Growth is easier to judge from 0, unless that leaves the values no room.
	if low > 0 && low < high/2 {
		low = 0
	}
	linearAxis(axis, low, high, false)
}

func linearAxis(axis *plot.Axis, low, high float64, areWhole bool) {
	// A range that is too short for the digits of a label counts as one value.
	const shortest = 1e-9
	if size := max(math.Abs(low), math.Abs(high)); high-low <= max(shortest*size, tiny) {
		room := max(size/10, 1)
		if size > tiny && !areWhole {
			room = size / 10
		}
		low, high = low-room, high+room
	}
	step := roundStep((high - low) / mostTicks)
	if areWhole {
		step = max(step, 1)
	}
	axis.Min, axis.Max = low-margin*(high-low), high+margin*(high-low)
	var ticks plot.ConstantTicks
	for k := math.Ceil(axis.Min / step); k*step <= axis.Max; k++ {
		ticks = append(ticks, plot.Tick{Value: k * step, Label: decimal(k * step)})
	}
	setTicks(axis, ticks)
}

// roundStep returns the least of 1, 2 or 5 times a power of ten that is at least x.
func roundStep(x float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(x)))
	for _, times := range []float64{1, 2, 5} {
		if times*power >= x {
			return times * power
		}
	}
	return 10 * power
}

// decimal has a power of ten only if the digits would be many.
func decimal(x float64) string {
	const digits, smallest, largest = 12, 1e-4, 1e6
	text := strconv.FormatFloat(x+0, 'g', digits, 64) // the sum has no −0
	if size := math.Abs(x); size != 0 && (size < smallest || size >= largest) {
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', digits-1, 64), "e")
		power, _ := strconv.Atoi(exponent)
		text = strings.TrimSuffix(strings.TrimRight(mantissa, "0"), ".") + "×10" + raise + strconv.Itoa(power)
	}
	return strings.ReplaceAll(text, "-", minus)
}

func logAxis(axis *plot.Axis, low, high float64, base int) {
	log := func(x float64) float64 { return math.Log2(x) / math.Log2(float64(base)) }
	room := math.Pow(high/low, margin)
	axis.Scale, axis.Min, axis.Max = plot.LogScale{}, low/room, high*room
	first, last := int(math.Floor(log(axis.Min))), int(math.Floor(log(axis.Max)))
	stride := (last-first)/mostTicks + 1
	// Under few powers, the ticks at 2 and 5 times one have labels too.
	hasFewPowers := log(axis.Max/axis.Min) < 2
	var ticks plot.ConstantTicks
	for exponent := first; exponent <= last; exponent++ {
		for times := 1; times < base && (times == 1 || stride == 1); times++ {
			tick := plot.Tick{Value: float64(times) * math.Pow(float64(base), float64(exponent))}
			switch {
			case hasFewPowers && (times == 1 || times == 2 || times == 5):
				tick.Label = decimal(tick.Value)
			case times == 1 && exponent%stride == 0:
				tick.Label = strconv.Itoa(base) + raise + strings.ReplaceAll(strconv.Itoa(exponent), "-", minus)
			}
			if tick.Value >= axis.Min && tick.Value <= axis.Max {
				ticks = append(ticks, tick)
			}
		}
	}
	setTicks(axis, ticks)
}

func setTicks(axis *plot.Axis, ticks plot.ConstantTicks) {
	axis.Tick.Marker, axis.Tick.Length, axis.Padding = ticks, 4, 0
	axis.Tick.Label.Font.Size, axis.Tick.Label.Handler = tickSize, powers{plot.DefaultTextHandler}
}

// labelledAxis turns the labels upright if they do not fit side by side.
func labelledAxis(axis *plot.Axis, labels []string) {
	const usableWidth, uprightRoom = 0.8 * figureWidth, panelHeight / 2
	var ticks plot.ConstantTicks
	for i, label := range labels {
		text, style := fitted(label, tickSize, math.MaxFloat32)
		if style.Width(text) > usableWidth/vg.Length(len(labels)) {
			axis.Tick.Label.Rotation, axis.Tick.Label.XAlign, axis.Tick.Label.YAlign = math.Pi/2, draw.XRight, draw.YCenter
			text = shortened(text, style, uprightRoom)
		}
		ticks = append(ticks, plot.Tick{Value: float64(i), Label: text})
	}
	axis.Min, axis.Max = -0.5, float64(len(labels))-0.5
	setTicks(axis, ticks)
}

func setLabel(axis *plot.Axis, label string, side vg.Length) {
	const usablePart = 0.85
	text, style := fitted(label, labelSize, usablePart*side)
	axis.Label.Text, axis.Label.TextStyle.Font, axis.Label.Padding = text, style.Font, 3
}
