package runner

import (
	"errors"
	"fmt"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Engine is a way to find cases.
type Engine string

// The empty Engine stands for both.
const (
	Exhaustive Engine = "exhaustive"
	Random     Engine = "random"
)

// Options are the arguments of a run. The zero value is the default run.
type Options struct {
	Engine Engine `json:"engine,omitempty"`
	// MaxN sets the exhaustive range to 2..MaxN; 0 leaves it to each claim.
	MaxN uint64 `json:"max_n,omitempty"`
	// Clip lets a claim that cannot reach MaxN stop at its limit, with a note.
	// Otherwise that is an error.
	Clip bool `json:"clip,omitempty"`
	// MaxT bounds t in both engines; 0 means no bound.
	MaxT uint64 `json:"max_t,omitempty"`
	// AllN makes the exhaustive range every n, with t up to MaxT.
	AllN bool   `json:"all_n,omitempty"`
	Seed uint64 `json:"seed"`
	// Alpha is the run's error budget; 0 means [lemma.DefaultAlpha].
	Alpha float64 `json:"alpha,omitempty"`
	// Effort multiplies the work of the random engine; 0 means 1.
	Effort int `json:"effort,omitempty"`
	// Unshrunk reports a generated counterexample as it was found.
	Unshrunk bool `json:"unshrunk,omitempty"`
	// Steps also checks the steps of each claim: after the claims, under these options, and
	// with a bounded amount of work.
	Steps bool `json:"steps,omitempty"`
	// Shard is the part of the work to do, out of Shards; 0 Shards means all of it.
	Shard  int `json:"shard,omitempty"`
	Shards int `json:"shards,omitempty"`
	// Functions, if any, are the only functions tried.
	Functions []graph.Function `json:"-"`
	// Workers is the number of goroutines; 0 means one for each core. It does not
	// change the results.
	Workers int `json:"-"`
}

// Limits of [Options].
const (
	MaxEffort  = 1 << 20
	MaxShards  = 1 << 16
	MaxWorkers = 1 << 12
)

const minAlpha = 1e-100

func (o *Options) validate() error {
	switch {
	case o.Engine != "" && o.Engine != Exhaustive && o.Engine != Random:
		return lemma.Unknown("engine", string(o.Engine), []string{string(Exhaustive), string(Random)})
	case o.MaxN == 1:
		return errors.New("max-n must be at least 2")
	case o.AllN && o.MaxT == 0:
		return errors.New("all-n needs max-t")
	case o.AllN && (o.MaxN != 0 || o.Engine == Random || len(o.Functions) > 0):
		return errors.New("all-n is an exhaustive range of its own: it goes with neither max-n, a function nor the random engine")
	case o.Alpha != 0 && !(o.Alpha >= minAlpha && o.Alpha < 1):
		return fmt.Errorf("alpha, the chance of a wrong verdict by sampling, must be at least %v and below 1, not %v", minAlpha, o.Alpha)
	case o.Effort < 0 || o.Effort > MaxEffort:
		return fmt.Errorf("effort must be in 1..%d", MaxEffort)
	case o.Workers < 0 || o.Workers > MaxWorkers:
		return fmt.Errorf("workers must be in 1..%d", MaxWorkers)
	case o.Shards < 0 || o.Shards > MaxShards || o.Shard < 0 || o.Shard >= max(o.Shards, 1):
		return fmt.Errorf("shard I/M needs 0 ≤ I < M ≤ %d", MaxShards)
	}
	for _, f := range o.Functions {
		if err := (lemma.Case{F: f}).Validate(generators.Functions); err != nil {
			return err
		}
		_, isTable := f.(graph.Table)
		if _, isFamily := f.(generators.Family); !isTable && !isFamily && f.N() > lemma.MaxSurveyN {
			return fmt.Errorf("a function on over %d vertices must be a Table or a Family, so that a case can be saved", lemma.MaxSurveyN)
		}
	}
	return nil
}
