package cli

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/generators"
)

// count is a flag for a whole number in a range, which may be written as 2^24.
type count struct {
	value     *uint64
	low, high uint64
}

func (c count) Type() string   { return "number" }
func (c count) String() string { return strconv.FormatUint(*c.value, 10) }

func (c count) Set(text string) (err error) {
	if *c.value, err = generators.ParseCount(text); err == nil && (*c.value < c.low || *c.value > c.high) {
		err = fmt.Errorf("it must be in %d..%s", c.low, generators.FormatCount(c.high))
	}
	return err
}

// limit is a flag for a positive duration. A bare number counts seconds.
type limit struct{ value *time.Duration }

func (l limit) Type() string { return "duration" }

func (l limit) String() string {
	if *l.value == 0 {
		return ""
	}
	return l.value.String()
}

func (l limit) Set(text string) (err error) {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	if *l.value, err = time.ParseDuration(text); err != nil || *l.value <= 0 {
		return errors.New("it must be a positive time such as 60s or 8h")
	}
	return nil
}

// once is a flag with one value, which refuses a second that would replace the first.
type once struct {
	pflag.Value
	given bool
}

func (o *once) Set(text string) error {
	earlier := o.String()
	if err := o.Value.Set(text); err != nil {
		return err
	}
	if o.given && o.String() != earlier {
		return fmt.Errorf("it was given as %q already, and takes one value", earlier)
	}
	o.given = true
	return nil
}

// refuseRepeats is for every flag that does not collect its values.
func refuseRepeats(flags *pflag.FlagSet) {
	flags.VisitAll(func(f *pflag.Flag) {
		if _, collects := f.Value.(pflag.SliceValue); !collects {
			f.Value = &once{Value: f.Value}
		}
	})
}

func refuseRepeatsUnder(cmd *cobra.Command) {
	refuseRepeats(cmd.Flags())
	refuseRepeats(cmd.PersistentFlags())
	for _, sub := range cmd.Commands() {
		refuseRepeatsUnder(sub)
	}
}

// common are the flags that several commands share.
type common struct {
	solver string
	functionFlags
	json, verbose bool
	seed          uint64
	workers       uint64
	time          time.Duration
	out           string
	alpha         float64
}

func (c *common) addJSON(f *pflag.FlagSet) { f.BoolVar(&c.json, "json", false, "print JSON") }

// addResults adds the flags for the results of a run.
func (c *common) addResults(f *pflag.FlagSet) {
	c.addJSON(f)
	f.BoolVar(&c.verbose, "verbose", false, "also print the counts, margins, parts and notes of each claim")
}

func (c *common) addSeed(f *pflag.FlagSet) {
	c.seed = 1
	f.Var(count{&c.seed, 0, math.MaxUint64}, "seed", "seed of all randomness")
}

func (c *common) addAlpha(f *pflag.FlagSet, about string) {
	f.Float64Var(&c.alpha, "alpha", lemma.DefaultAlpha, about)
}

func (c *common) checkAlpha() error {
	if !(c.alpha >= 1e-100 && c.alpha < 1) {
		return fmt.Errorf("--alpha, the chance that sampling misleads, must be at least 1e-100 and below 1, not %v", c.alpha)
	}
	return nil
}

func (c *common) addRunning(f *pflag.FlagSet) {
	f.Var(count{&c.workers, 1, runner.MaxWorkers}, "workers", "goroutines to use (default: one for each core)")
	f.Var(limit{&c.time}, "time", "stop after this long, such as 60s, and report what was completed")
	f.StringVar(&c.out, "out", defaultOut, "folder for the results")
}

// words rebuilds a command line from parsed flags, leaving some out.
func words(flags *pflag.FlagSet, without ...string) (list []string) {
	flags.Visit(func(f *pflag.Flag) {
		values := []string{f.Value.String()}
		if repeated, ok := f.Value.(pflag.SliceValue); ok {
			values = repeated.GetSlice()
		}
		for _, value := range values {
			switch {
			case slices.Contains(without, f.Name):
			case f.NoOptDefVal == "":
				list = append(list, "--"+f.Name, value)
			case value == f.NoOptDefVal:
				list = append(list, "--"+f.Name)
			}
		}
	})
	if slices.ContainsFunc(flags.Args(), func(arg string) bool { return strings.HasPrefix(arg, "-") }) {
		return slices.Concat(list, []string{"--"}, flags.Args())
	}
	return slices.Concat(flags.Args(), list)
}

const algorithmHelp = `The algorithms:
  all-scales   Algorithm 1
  independent  the original all-scales of Remark 1: independent starts, and no epochs
  walker:I     the walker W_I alone; walker:I+J runs two with one memory
  birthday     queries of distinct uniform vertices
  rho          one walk with no cap, begun again when a cycle closes

`

const algorithmNames = "all-scales, independent, walker:I, birthday or rho"
