// Command regenerate rewrites the tests of package regressions in the folder that it is given.
package main

// This is not in that folder, where go generate would go on to the files that have been removed.
//go:generate go run . ../../regressions

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/runner"
	"github.com/lemmacheck/lemmacheck/codegen"
)

func main() {
	if err := regenerate(os.Args[len(os.Args)-1]); err != nil {
		fmt.Fprintln(os.Stderr, "regenerate:", err)
		os.Exit(1)
	}
}

// generated matches the names of generated tests, which end in a digest.
var generated = regexp.MustCompile(`_[0-9a-f]{10}_test\.go$`)

// regenerate touches no file until every claim has been refuted.
func regenerate(dir string) error {
	list, err := falseClaims()
	if err != nil {
		return err
	}
	tests := map[string][]byte{}
	for _, c := range list {
		test, err := refute(c)
		if err != nil {
			return err
		}
		if tests[test.FileName()], err = test.Render(); err != nil {
			return err
		}
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if name := entry.Name(); generated.MatchString(name) && tests[name] == nil {
			err = errors.Join(err, os.Remove(filepath.Join(dir, name)))
		}
	}
	for name, source := range tests {
		err = errors.Join(err, os.WriteFile(filepath.Join(dir, name), source, 0o666))
	}
	return err
}

func falseClaims() (list []lemma.Claim, err error) {
	all := claims.Catalogue()
	for _, c := range claims.Catalogue() {
		all = append(all, c.Steps...)
	}
	for _, c := range all {
		if c.Expect == lemma.Refuted {
			list = append(list, c)
		}
		for _, change := range c.Weakenings {
			weakened, err := c.With(change)
			if err != nil {
				return nil, err
			}
			list = append(list, weakened)
		}
	}
	return list, nil
}

// refute runs each claim alone, so that its test does not depend on the others.
func refute(c lemma.Claim) (codegen.Regression, error) {
	results, err := runner.Check(context.Background(), runner.Options{Seed: 1}, c)
	if err != nil {
		return codegen.Regression{}, err
	}
	if results[0].Verdict != lemma.Refuted {
		return codegen.Regression{}, fmt.Errorf("%s (%s) is %s, not refuted", c.Name, c.Change().Words(), results[0].Verdict)
	}
	return codegen.Regression{Claim: c, Counterexample: results[0].Counterexample}, nil
}
