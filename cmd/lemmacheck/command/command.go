// Package command is the whole command line of lemmacheck, for a program that adds
// claims, functions or a core of its own:
//
//	func main() { command.Main(checks.Extension) }
//
// They then get reports, drawings, replay, resume, shards and Slurm.
package command

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/cli"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/claimfile"
	"github.com/lemmacheck/lemmacheck/codegen"
	"github.com/lemmacheck/lemmacheck/generators"
)

// Extension is what a program adds to lemmacheck.
type Extension struct {
	// Name is the program's name in messages. Empty means that of its file.
	Name string
	// Claims are known by name beside the paper's. With those that exercise Core,
	// they are what check and list mean when no claim is named.
	Claims []lemma.Claim
	// Families are known to --function.
	Families []generators.Kind
	// Core replaces parts of the real core in every claim, and in measure and find.
	Core lemma.Core
}

// Main runs the command with the arguments of the process, and exits. With a nil
// define it is lemmacheck itself.
//
// Generated tests call define, so declare it at package level. If it is exported
// from a package other than main, they run where they are written.
func Main(define func() Extension) { os.Exit(Run(define, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }

// Run is [Main] on the given arguments and streams. It returns the exit status.
func Run(define func() Extension, args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	if define == nil {
		return cli.Main(claimfile.Catalogue{}, args, stdin, stdout, stderr)
	}
	catalogue, err := define().catalogue()
	if err != nil {
		fmt.Fprintf(stderr, "%s: %v\n", catalogue.Program, err)
		return cli.ExitError
	}
	catalogue.Source = codegen.FuncOf(define)
	return cli.Main(catalogue, args, stdin, stdout, stderr)
}

// catalogue checks the claims and registers the families.
func (e Extension) catalogue() (claimfile.Catalogue, error) {
	catalogue := claimfile.Catalogue{Program: cmp.Or(e.Name, filepath.Base(os.Args[0])), Core: e.Core}
	for _, c := range e.Claims {
		if err := c.Validate(); err != nil {
			return catalogue, err
		}
		if _, taken := catalogue.Named(c.Name); taken {
			return catalogue, fmt.Errorf("there is a claim named %q already; give yours another name", c.Name)
		}
		catalogue.Own = append(catalogue.Own, c)
	}
	for _, kind := range e.Families {
		if err := generators.Register(kind); err != nil {
			return catalogue, err
		}
		catalogue.Families = append(catalogue.Families, kind.Name)
	}
	return catalogue, nil
}

// Claim returns a claim of e or of the paper, as the program runs it.
func (e Extension) Claim(name string) (lemma.Claim, error) {
	catalogue, err := e.catalogue()
	if err != nil {
		return lemma.Claim{}, err
	}
	spec, _ := catalogue.Named(name) // Claim names the nearest if there is none
	return catalogue.Claim(spec)
}

// Function returns a member of a family of e. It panics if spec is not valid.
func (e Extension) Function(spec string) generators.Family {
	if _, err := e.catalogue(); err != nil {
		panic(err)
	}
	return generators.MustParse(spec)
}
