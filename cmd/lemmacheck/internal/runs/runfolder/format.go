// Package runfolder reads and writes the folder of a run: run.json, cases,
// regression tests, explorations and the report. docs/formats.md describes them.
//
// Every write is atomic, and no file that lemmacheck did not write is replaced.
package runfolder

import (
	"bufio"
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/textfile"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/inference"
)

// Format is the version of every saved file.
const Format = 1

const tool = "lemmacheck"

// Run is run.json.
type Run struct {
	Format    int       `json:"format"`
	Tool      string    `json:"tool"`
	Version   string    `json:"version"`
	Arguments Arguments `json:"arguments"`
	Results   []Result  `json:"results"`
	// Progress is the runner's own, and is needed only to resume or merge.
	Progress json.RawMessage `json:"progress"`
	Checksum string          `json:"checksum"`
}

// Arguments are all that the results depend on.
type Arguments struct {
	// Command repeats the run. It is for people; the other fields are what counts.
	Command []string         `json:"command"`
	Claims  []claimfile.Spec `json:"claims"`
	// Cited are the user's claims that those cite, and that the run does not have.
	Cited []claimfile.Spec `json:"cited,omitempty"`
	runner.Options
	Function *Function `json:"function,omitempty"`
}

// Function is the argument of --function: a family, or a file in the folder.
type Function struct {
	Family string `json:"family,omitempty"`
	File   string `json:"file,omitempty"`
	Base   uint64 `json:"base"`
}

// Base returns the number that the user gives to the first vertex.
func (a *Arguments) Base() uint64 {
	if a.Function == nil {
		return 0
	}
	return a.Function.Base
}

// Difference names the first argument in which b differs from a, if any.
func (a *Arguments) Difference(b *Arguments) string {
	specs := func(x *Arguments) string {
		text, _ := json.Marshal([][]claimfile.Spec{asWritten(x.Claims), asWritten(x.Cited)}) // strings and maps of strings always marshal
		return string(text)
	}
	if specs(a) != specs(b) {
		return "the claims, or their --set and --drop, differ, or their definitions do"
	}
	if !reflect.DeepEqual(a.Function, b.Function) {
		return "--function differs"
	}
	// A run of the first release has no steps, though it was not asked to leave them out.
	if slices.Contains(a.Command, "--no-steps") != slices.Contains(b.Command, "--no-steps") && a.Steps != b.Steps {
		return "--no-steps is given in one and not in the other"
	}
	flags := func(o runner.Options) [][2]string {
		return [][2]string{
			{"--engine", cmp.Or(string(o.Engine), "both")}, {"--max-n", fmt.Sprint(o.MaxN)}, {"--max-t", fmt.Sprint(o.MaxT)},
			{"--all-n", fmt.Sprint(o.AllN)}, {"--seed", fmt.Sprint(o.Seed)}, {"--alpha", fmt.Sprint(o.Alpha)},
			{"--effort", fmt.Sprint(o.Effort)}, {"--shard", fmt.Sprintf("%d/%d", o.Shard, max(o.Shards, 1))},
		}
	}
	for i, mine := range flags(a.Options) {
		if other := flags(b.Options)[i]; mine != other {
			return fmt.Sprintf("%s is %s in one and %s in the other", mine[0], mine[1], other[1])
		}
	}
	return ""
}

// Digest names the arguments. All shards of one run have the same.
func (a Arguments) Digest() string {
	a.Command, a.Shard, a.Claims = nil, 0, asWritten(a.Claims)
	text, _ := json.Marshal(a) // it holds only strings and finite numbers
	return digest(text)
}

// Result is a claim's result, with the files of its counterexample.
type Result struct {
	runner.Result
	// Case and Regression are relative to the folder.
	Case       string `json:"case,omitempty"`
	Regression string `json:"regression,omitempty"`
	// Inference is set for a line with a by, and Proof for a claim with a by or with steps.
	Inference *inference.Inference `json:"inference,omitempty"`
	Proof     *inference.Proof     `json:"proof,omitempty"`
	// Steps stands for that of the embedded result in JSON.
	Steps []Result `json:"steps,omitempty"`
}

// ResultOf returns a result that has no files yet.
func ResultOf(r runner.Result) Result {
	result := Result{Result: r}
	for _, step := range r.Steps {
		result.Steps = append(result.Steps, Result{Result: step})
	}
	return result
}

// HasStep reports whether step is one of r's own.
func (r *Result) HasStep(step *Result) bool {
	for i := range r.Steps {
		if &r.Steps[i] == step {
			return true
		}
	}
	return false
}

// Refuted visits each result that has a counterexample, be it of a claim or of a step,
// with the spec of what was refuted.
func (r *Run) Refuted(visit func(claimfile.Spec, *Result) error) error {
	for i := range r.Results {
		spec, result := r.Arguments.Claims[i], &r.Results[i]
		if result.Counterexample != nil {
			if err := visit(spec, result); err != nil {
				return err
			}
		}
		for k := range result.Steps {
			if step := &result.Steps[k]; step.Counterexample != nil {
				stepSpec, err := spec.Step(step.Name, step.Change)
				if err == nil {
					err = visit(stepSpec, step)
				}
				if err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// Complete reports whether the run did all that was asked.
func (r *Run) Complete() bool {
	return allComplete(r.Results)
}

func allComplete(results []Result) bool {
	return !slices.ContainsFunc(results, func(r Result) bool { return !r.Complete || !allComplete(r.Steps) })
}

// Case is a case file.
type Case struct {
	Format int `json:"format"`
	claimfile.Spec
	// Base is for display. The vertices in the file count from 0.
	Base           uint64                `json:"base,omitempty"`
	Counterexample *lemma.Counterexample `json:"counterexample"`
}

const maxFileBytes = 1 << 30

// decode reads a saved file, after making sure that this version understands it.
func decode[T Run | Case | Exploration | submission](path string) (saved *T, text []byte, err error) {
	if text, err = textfile.Read(path, maxFileBytes); err != nil {
		return nil, nil, err
	}
	var head struct{ Format int }
	switch err := json.Unmarshal(text, &head); {
	case err != nil:
		return nil, nil, damaged(path, err)
	case head.Format > Format:
		return nil, nil, fmt.Errorf("%s has format %d, from a newer lemmacheck; this one reads format %d, so upgrade it", path, head.Format, Format)
	case head.Format < 1:
		return nil, nil, damaged(path, errors.New("it has no format number"))
	}
	saved = new(T)
	if err := json.Unmarshal(text, saved); err != nil {
		return nil, nil, damaged(path, err)
	}
	return saved, text, nil
}

func damaged(path string, cause error) error {
	return fmt.Errorf("%s is damaged, or was not written by lemmacheck: %w", path, cause)
}

// ReadRun reads the run.json of a folder.
func ReadRun(dir string) (*Run, error) {
	path := filepath.Join(dir, runFile)
	run, text, err := decode[Run](path)
	if err != nil {
		return nil, err
	}
	if sum, err := checksum(text); err != nil || run.Tool != tool || sum != run.Checksum || len(run.Results) != len(run.Arguments.Claims) {
		return nil, damaged(path, errors.New("its checksum does not match"))
	}
	for i := range run.Results {
		r := &run.Results[i]
		fillIn(&r.Result)
		for k := range r.Steps {
			fillIn(&r.Steps[k].Result)
			r.Result.Steps = append(r.Result.Steps, r.Steps[k].Result)
		}
	}
	return run, nil
}

// checksum digests the tokens of the three fields that carry meaning. It depends
// neither on layout nor on the fields that this version knows inside them.
func checksum(text []byte) (string, error) {
	var parts struct{ Arguments, Results, Progress json.RawMessage }
	if err := json.Unmarshal(text, &parts); err != nil {
		return "", err
	}
	digest := sha256.New()
	w := bufio.NewWriter(digest)
	tokens := json.NewDecoder(bytes.NewReader(slices.Concat(parts.Arguments, parts.Results, parts.Progress)))
	tokens.UseNumber()
	for {
		next, err := tokens.Token()
		if errors.Is(err, io.EOF) {
			err = w.Flush()
			return hex.EncodeToString(digest.Sum(nil)), err
		} else if err != nil {
			return "", err
		}
		if x, ok := next.(json.Number); ok && strings.ContainsAny(string(x), ".eE") {
			next, _ = x.Float64() // tools respell floats
		}
		fmt.Fprintln(w, next)
	}
}

// ReadCase reads a case file, and makes sure that it holds a case of its claim.
func ReadCase(path string, catalogue claimfile.Catalogue) (*Case, lemma.Claim, error) {
	c, text, err := decode[Case](path)
	if err != nil {
		return nil, lemma.Claim{}, err
	}
	if c.Counterexample == nil {
		return nil, lemma.Claim{}, fmt.Errorf("%s is not a case file: it has no counterexample (cases are in a run's cases folder)", path)
	}
	// A misspelt field would be skipped, and another claim or case replayed.
	strict := json.NewDecoder(bytes.NewReader(text))
	strict.DisallowUnknownFields()
	if err := strict.Decode(new(Case)); err != nil {
		return nil, lemma.Claim{}, fmt.Errorf("%s: %s; a case file has format, claim, set, drop, define, definition, base and counterexample",
			path, strings.TrimPrefix(err.Error(), "json: "))
	}
	claim, err := catalogue.Claim(c.Spec)
	if err == nil {
		var x lemma.Case
		if x, err = c.Counterexample.Case(); err == nil {
			judge, today := claim.ForSaved(x)
			err = today.Validate(judge.Domain)
		}
	}
	if err != nil {
		return nil, claim, fmt.Errorf("%s: %w", path, err)
	}
	return c, claim, nil
}

var numberList = regexp.MustCompile(`\[\n[\d\s,]+\]`)

// Marshal writes indented JSON, with each list of numbers on one line.
func Marshal[T any](value T) ([]byte, error) {
	text, err := json.MarshalIndent(value, "", " ")
	return append(numberList.ReplaceAllFunc(text, func(list []byte) []byte {
		return bytes.Join(bytes.Fields(list), nil)
	}), '\n'), err
}
