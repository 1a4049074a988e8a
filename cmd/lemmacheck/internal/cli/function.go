package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/pflag"
	"golang.org/x/term"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/input"
	"github.com/lemmacheck/lemmacheck/generators"
)

// functionFlags name the functions to read, and say how.
type functionFlags struct {
	functions                  []string
	base, form, columns, radix string
}

func (c *functionFlags) addFunction(f *pflag.FlagSet) {
	f.StringArrayVar(&c.functions, "function", nil, "a list such as 1,2,0,0, a file, - for standard input, or a family such as cycle:n=2^24")
	f.StringVar(&c.base, "base", "", "whether the function's vertices count from 0 or 1 (default: tell from the data)")
	f.StringVar(&c.form, "form", "", "how the rows of a file make a function: "+strings.Join(input.Forms(), ", "))
	f.StringVar(&c.columns, "columns", "", "the columns X,FX of a table, or FX alone, by name or by position from 1")
	f.StringVar(&c.radix, "radix", "", "10 or 16, for values with no 0x (default: tell from the data)")
}

func namesFunction(flags *pflag.FlagSet) bool {
	return slices.ContainsFunc([]string{"function", "base", "form", "columns", "radix"}, flags.Changed)
}

func functionHelp() string {
	return "F is a list such as 1,2,0,0, a file (a list, code, a table, arrows, DOT or digraph6),\n- for standard input, or a family:\n\n  " +
		strings.Join(generators.Usage(), "\n  ")
}

func (c *functionFlags) inputOptions() (o input.Options, err error) {
	var ok bool
	if o.Base, ok = map[string]input.Base{"": input.Detect, "0": 0, "1": 1}[c.base]; !ok {
		return o, fmt.Errorf("--base must be 0 or 1, not %q", c.base)
	}
	if o.Radix, ok = map[string]int{"": 0, "10": input.Decimal, "16": input.Hexadecimal}[c.radix]; !ok {
		return o, fmt.Errorf("--radix must be 10 or 16, not %q", c.radix)
	}
	if o.Form = input.Form(c.form); c.form != "" && !slices.Contains(input.Forms(), c.form) {
		return o, lemma.Unknown("form", c.form, input.Forms())
	}
	if c.columns == "" {
		return o, nil
	}
	if c.form != "" {
		return o, errors.New("--form and --columns do not go together")
	}
	for name := range strings.SplitSeq(c.columns, ",") {
		o.Columns = append(o.Columns, strings.TrimSpace(name))
	}
	return o, nil
}

// checkFunctions refuses what is wrong whatever the functions turn out to be.
func (c *functionFlags) checkFunctions() error {
	if _, err := c.inputOptions(); err != nil {
		return err
	}
	if len(c.functions) == 0 || slices.Contains(c.functions, "") {
		return errors.New("--function is needed: a list such as 1,2,0,0, a file, - or a family such as cycle:n=100")
	}
	return nil
}

// readFunctions returns those of each --function in turn.
func (a *app) readFunctions(c *common) (*input.Functions, error) {
	if err := c.checkFunctions(); err != nil {
		return nil, err
	}
	var each []*input.Functions
	for _, source := range c.functions {
		functions, err := a.readSource(&c.functionFlags, source)
		if err != nil {
			return nil, err
		}
		each = append(each, functions)
	}
	return a.joinFunctions(each), nil
}

func (a *app) joinFunctions(each []*input.Functions) *input.Functions {
	all, bases := new(input.Functions), map[uint64]bool{}
	for _, functions := range each {
		all.List, all.Base = append(all.List, functions.List...), functions.Base
		bases[functions.Base] = true
	}
	if len(bases) > 1 {
		a.note("some of these functions count from 0 and some from 1; all vertices are shown from 0")
		all.Base = 0
	}
	return all
}

func (a *app) readSource(c *functionFlags, source string) (*input.Functions, error) {
	options, err := c.inputOptions()
	if err != nil {
		return nil, err
	}
	if keyboard, ok := a.stdin.(*os.File); ok && source == "-" && term.IsTerminal(int(keyboard.Fd())) {
		a.note("type the function, and end it with Ctrl-D")
		a.activity.Say("")
	} else {
		a.activity.Say("reading the function")
	}
	defer a.activity.Say("working")
	functions, err := input.Read(source, a.stdin, options)
	if err != nil {
		return nil, err
	}
	if functions.Summary != "" {
		a.note("%s", functions.Summary)
	}
	for _, note := range functions.Notes {
		a.note("%s", note)
	}
	return functions, nil
}
