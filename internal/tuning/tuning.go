// Package tuning has the constants that say how hard a claim is searched, each with its
// reason. None of them can make a verdict wrong. They decide what is found, and how soon.
//
// Work is counted as package work does. About 2^26 of it take a second. After a change,
// compare the runs of ".ci/bench Refute". If it changes the levels or units of a search, add
// a split in claims/runner/earlier.go, since saved runs name those by number.
package tuning

// The effort on a claim, from which its other bounds follow.
const (
	// InferredEffort is for a claim of the catalogue that also follows from others.
	InferredEffort = 1
	// QuickEffort is for any other that has had the full search as it stands.
	QuickEffort = 2
	// FullEffort is for anything new or changed. It takes some seconds.
	FullEffort = 32
	// MaxDepth is the effort up to which a ladder gets deeper. More of it adds more ladders,
	// which workers can share.
	MaxDepth = 8
)

// The n up to which a formula is always enumerated, by what it reads. Each is the last that
// takes no more than a few seconds.
const (
	FactsN      = 10 // only the structure of f
	CostsN      = 8  // expected costs, which sum over all orderings
	LoopsN      = 8  // a sum or the like, over vertices or budgets
	OrderingsN  = 6  // R, or a probability over it
	SchedulesN  = 5  // a competitor without lazy search, or a probability in a loop
	NestedN     = 4  // R, and also a probability over it
	RacingN     = 14 // one deadline, which cuts lazy search short
	CompetitorN = 12 // a competitor, under lazy search
	WholeWalksN = 7  // so much of f that lazy search saves little
	// MaxChanceN is the largest n whose orderings are all enumerated for one probability.
	MaxChanceN = 9
)

// The n to which that range is cut if a reduction cannot be used, by the same rule.
const (
	FallbackN          = 5  // for a Go claim that names no range
	PlainRunsN         = 6  // without lazy search, but with G to prune by; one less without
	MaxPlainRunsN      = 8  // a claim that names more was meant for lazy search
	ReplacedAllScalesN = 4  // as far as the costs of a user's all-scales are exact
	LazyUnprunedN      = 6  // without G, and with every schedule
	LazyWithoutGN      = 7  // without G
	LazyEveryScheduleN = 10 // with G, and with every schedule
	LazyShallowN       = 11 // without G, but with a bound on the queries
	LazyChangedN       = 13 // with G, but changed or not oldest-first
)

// The work of enumeration where no range is promised.
const (
	// OnwardWork is what the full search spends past the claim's own range: about a second.
	OnwardWork = 1 << 26
	// MaxOnwardN is the largest counterexample below which that may find a smaller one.
	MaxOnwardN = 32
	// StepWork keeps a step that is checked along with its claim to under a second.
	StepWork = 1 << 26
	// OwnRangeWork lets a step finish the range that was chosen for it as it stands.
	OwnRangeWork = 1 << 30
	// StepCaseWork stands for the making of an enumerated case, which no claim accounts for.
	StepCaseWork = 1 << 7
)

// Units are small enough that workers end together, and large enough that handing them out
// costs little.
const (
	// From FirstSlicedN to LastSlicedN, each further vertex cuts the orderings of a function
	// into SliceGrowth times as many units.
	FirstSlicedN = 7
	LastSlicedN  = 10
	SliceGrowth  = 4
	// A level of lazy search has MinUnits, and more if each then has so many items.
	MinUnits        = 256
	OpeningsPerUnit = 64
	SubtreesPerUnit = 8
)

// A range of n and t that is decided by intervals.
const (
	// PassWork is for the pass that may close the range: a second or two.
	PassWork = 1 << 26
	// ProbeWork is for each later look at what stayed open, which cannot verify it.
	ProbeWork = 1 << 24
	// MaxKeptBoxes bounds the memory of the closed boxes that are kept to find a case in.
	MaxKeptBoxes = 1 << 12
	// A range that is closed needs only a tight case. Past its first DenseLandmarks, one in
	// every Thinning is probed.
	DenseLandmarks = 24
	Thinning       = 8
)

// The rungs of a ladder.
const (
	// DefaultSamples and RungWork end a rung, for each unit of depth. Runs and large structures
	// get more work, as each costs more.
	DefaultSamples = 256
	RungWork       = 1 << 20
	// DefaultRandomN bounds the tables of a Go claim that names no bound. Its cost is unknown.
	DefaultRandomN = 64
	// Tables grow by TableGrowth from rung to rung. Those below SmallTables are enumerated.
	TableGrowth = 8
	SmallTables = 6
	// MiddleN bounds one rung of structures, where a loop over the vertices can still end.
	MiddleN = 1 << 20
	// MaxStructureT is the most roots of a structure. It is just past a power of two, where
	// ⌈log t⌉ jumps.
	MaxStructureT = 129
	// MaxRestartCost keeps structures to those on which all-scales ends soon, if it is to run.
	MaxRestartCost = 256
	// MaxHintedT is the largest number in a claim that is taken for a budget. A larger one is
	// too costly to run.
	MaxHintedT = 1 << 14
	// ThresholdDepth is for the rung with budgets near √n, each of whose cases is costly.
	ThresholdDepth = 2 * MaxDepth
	// A near miss that matters is a tight case with a root added, which takes a long climb.
	NearMissT     = 128
	NearMissDepth = 4 * MaxDepth
)

// The rungs for a claim about a competitor, which grow in t.
const (
	// They grow by RunGrowth from FirstRunT. Tables have TablePerRoot·t vertices, so that G
	// can hold.
	FirstRunT    = 8
	RunGrowth    = 4
	TablePerRoot = 8
	// Up to WideRunT each rung has RunClimbs separate climbs, since one alone can get stuck.
	WideRunT  = 128
	RunClimbs = 4
	// Past FreshRunT a case is too costly for a search from nothing, so rungs only carry on
	// from those below. A number in the claim raises it.
	FreshRunT = 512
	// From SettledT on, the margin no longer jumps about from rung to rung.
	SettledT = 2048
	// FullRunT ends the full search, as a constant close to the truth fails only on a long run.
	// More effort multiplies it by up to MostRunGrowth, to the most roots that a case has.
	FullRunT      = 1 << 17
	MostRunGrowth = 8
)

// The cases at the boundaries of the definitions, whose rungs double t from FirstBoundaryT.
const (
	FirstBoundaryT = 4
	// Up to NearBoundaryT a rung has all kinds. Past it a case is costly, so it has only those that
	// are likely to matter, which under the paper's definitions are none.
	NearBoundaryT = 512
	// ProbedT ends the rungs for a user's code, which may take t² steps for each question. Past
	// CheapProbeT it is probed at only one budget of a rung.
	ProbedT     = 512
	CheapProbeT = 32
	// A G that is written out as a formula is slower still. It gets some seconds in all.
	ProbedHypothesisT = 128
	ProbingWork       = 1 << 29
	// A function has at most BoundaryTable·t vertices, as the longest walks have 16t.
	BoundaryTable = 32
	// BoundaryWork ends a rung, after some of its cases even at the largest t.
	BoundaryWork = 1 << 23
)

// The shares of a function's components, tuned to a hypothesis on a probability.
const (
	// SharesWork, a second or two, is for finding the edges, and again for trying the TriedEdges tightest.
	SharesWork = 1 << 27
	TriedEdges = 8
	// SuspectWork is for further looks at those that then seem to fail. It is enough for a few.
	SuspectWork = 1 << 31
	// ShareHalvings between LeastShare and 1 find an edge to within ShareStep. With ScoutAlpha a
	// rough look can tell a chance of about 0.6 from 1/2.
	LeastShare    = 1.0 / 1024
	ShareHalvings = 7
	ShareStep     = 1.06
	ScoutAlpha    = 0.5
	// ShareLooks show that within the error budget, at most InwardSteps further in.
	ShareLooks  = 2
	InwardSteps = 8
)

// Single runs hold or fail with no margin to climb by, so there are few, each drawn afresh.
const (
	// The quick search stops at QuickSingleT queries, and the full one at FullSingleT.
	QuickSingleT = 512
	FullSingleT  = 2048
	// SingleRunCases is the most cases of a rung, for each unit of depth.
	SingleRunCases = 48
	// OwnCoreN bounds structures for a user's code, which may keep tables of size n.
	OwnCoreN = 1 << 16
)

// One generated case.
const (
	// CaseWork is that of making and counting it, and BuildWork is added for each query.
	CaseWork  = 1 << 10
	BuildWork = 32
	// RoughCaseWork bounds a rough look, so that one case cannot use up a rung: it is a quarter
	// of a rung of the full search. BudgetAllowance is added for each query, or else each root.
	RoughCaseWork   = RungWork * MaxDepth / 4
	BudgetAllowance = 512
	// MaxEveryBudgetN is the largest given function that is cheap to sample at every budget.
	MaxEveryBudgetN = 64
	// PropSamples keeps each of gopter's hundred tests short, after the first.
	PropSamples = 8
)

// The samples of one value.
const (
	// A rough look only steers a climb, so it has little work and few samples. It does without
	// FewestTrials if those would take more than MostRoughWork.
	RoughWork     = 1 << 16
	RoughSamples  = 256
	MostRoughWork = 1 << 20
	// The first close look decides most cases with FirstLook samples. It takes up to LookGrowth
	// times as many if that is at most one in CheapShare of those affordable.
	FirstLook  = 1024
	CheapShare = 16
	// LookGrowth halves the interval from one look to the next.
	LookGrowth = 4
	// On a large structure, and for planted breaches, few cases are close. The first look is
	// then cut down to QuickLookWork, but a probability still gets FewestTrials.
	QuickLookWork = 1 << 20
	FewestTrials  = 64
	// A pilot need only find the cost of a sample. It takes PilotSamples, within one part in
	// PilotShare of the work.
	PilotSamples = 16
	PilotShare   = 64
	// CheckWork is the most evaluations of f for one value: about 2 s.
	CheckWork = 300_000_000
	// A measured value gets MeasureWork for its usual samples. While it is still too wide it gets up to
	// NarrowingShare times that, about half a minute.
	MeasureWork    = 2 * CheckWork
	NarrowingShare = 8
	// So many beginnings of R are enumerated sooner than sampled: in a rough look, in another
	// generated case, and in a case that must be exact if it can.
	RoughPrefixes = 1 << 10
	QuickPrefixes = 1 << 16
	MaxPrefixes   = 1 << 20
)

// Shrinking is bounded in steps and work, not in time, so that it repeats.
const (
	MaxShrinkSteps = 1 << 17
	MaxShrinkWork  = 200_000_000
	// Restarts is how many climbs of RestartSamples cases look below a local minimum. They keep
	// to MaxRestartN vertices and, unless the cases are runs, to RestartWork each.
	Restarts       = 24
	RestartSamples = 256
	MaxRestartN    = 512
	RestartWork    = 1 << 20
	// ShrinkLooks is low because shrinking heads for the cases that need the most samples.
	ShrinkLooks = 2
	// QuickReplayWork is what may still be spent on a replay once time is up.
	QuickReplayWork = 20_000_000
)
