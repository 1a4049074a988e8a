package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/explore"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/report"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

type exploreFlags struct {
	common
	choice
	maxN, n, t uint64
}

// question answers one question, given the arguments after its name.
type question func(ctx context.Context, o explore.Options, args []string) (*runfolder.Exploration, error)

func (a *app) exploreCommand() *cobra.Command {
	var e exploreFlags
	cmd := &cobra.Command{
		Use:   "explore QUESTION",
		Short: "Gather evidence on the paper's open problems and constants",
		Long:  "Each question prints tables, and adds them to the report in --out with a plot.\nWhat it finds is evidence, never proof.",
		Example: `  lemmacheck explore ratio
  lemmacheck explore worst 'pr_bad * n / t^2' --n 2^30 --t 64
  lemmacheck explore constant domination factor
  lemmacheck explore hypotheses domination --time 60s`,
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, args []string) error {
			var names []string
			for _, sub := range cmd.Commands() {
				names = append(names, sub.Name())
			}
			if len(args) == 0 {
				return fmt.Errorf("name a question: %s", strings.Join(names, ", "))
			}
			return lemma.Unknown("question", args[0], names)
		},
	}
	add := func(use, short string, ask question) {
		sub := &cobra.Command{
			Example: "  lemmacheck explore " + strings.NewReplacer("CLAIM", "domination", "NAME", "factor", "EXPRESSION", "pr_bad --n 2^30 --t 64").Replace(use) + " --time 60s",
			Use:     use, Short: short, Args: cobra.ExactArgs(strings.Count(use, " ")),
			RunE: func(sub *cobra.Command, _ []string) error { return a.explore(&e, sub, ask) },
		}
		if strings.Contains(use, "CLAIM") {
			sub.ValidArgsFunction = a.completeClaims
		}
		if strings.Contains(use, "EXPRESSION") {
			sub.Flags().Var(count{&e.n, 2, graph.MaxN}, "n", "the number of vertices")
			sub.Flags().Var(count{&e.t, 1, graph.MaxN}, "t", "the budget (default: it is searched too)")
		}
		if strings.Contains(use, "NAME") {
			sub.ValidArgsFunction = a.completeClaimThenConstant
			e.addSolver(sub.Flags())
		}
		cmd.AddCommand(sub)
	}
	// The arguments of a question about no claim are expressions.
	plain := func(ask question) question {
		return func(ctx context.Context, o explore.Options, args []string) (_ *runfolder.Exploration, err error) {
			if o.Variant, o.Definitions, err = a.coreOf(&e.choice, args...); err != nil {
				return nil, err
			}
			if !a.catalogue.Core.IsReal() {
				a.note("this question is about the paper's algorithm, and does not run this program's own code")
			}
			answer, err := ask(ctx, o, args)
			if err == nil {
				explore.NameChange(answer, lemma.Change{Set: o.Variant.Change().Set, Define: o.Definitions})
			}
			return answer, err
		}
	}
	ofWalkers := func(ask func(context.Context, explore.Options) (*runfolder.Exploration, error)) question {
		return plain(func(ctx context.Context, o explore.Options, _ []string) (*runfolder.Exploration, error) {
			if err := o.RefuseManyWalkers(); err != nil {
				return nil, err
			}
			return ask(ctx, o)
		})
	}
	add("ratio", "How far is all-scales from OPT?", ofWalkers(explore.Ratio))
	add("single-scale", "Is one scale always enough? (Section 6)", ofWalkers(explore.SingleScale))
	add("independent-walkers", "Does the original all-scales cost more? (Remark 1)", ofWalkers(explore.IndependentWalkers))
	add("worst EXPRESSION", "On which function is an expression largest?",
		plain(func(ctx context.Context, o explore.Options, args []string) (*runfolder.Exploration, error) {
			return explore.Worst(ctx, o, args[0], e.n, e.t)
		}))
	add("constant CLAIM NAME", "How far can a constant move before the claim is refuted, or its proof fails?",
		func(ctx context.Context, o explore.Options, args []string) (*runfolder.Exploration, error) {
			meant, err := a.oneClaim(&e.choice, args[0])
			if err != nil {
				return nil, err
			}
			z, err := findSolver(ctx, e.solver)
			if err != nil {
				return nil, err
			}
			if o.Solver = z.Solver; z.Solver == nil {
				a.note("how far the proof follows is left out: %s", z.lacking)
			}
			o.Cited = meant.own
			return explore.Constant(ctx, o, meant.Run[0].Spec, args[1])
		})
	add("hypotheses CLAIM", "Which hypotheses does a claim need?",
		func(ctx context.Context, o explore.Options, args []string) (*runfolder.Exploration, error) {
			meant, err := a.oneClaim(&e.choice, args[0])
			if err != nil {
				return nil, err
			}
			return explore.Hypotheses(ctx, o, meant.Run[0].Spec)
		})
	f := cmd.PersistentFlags()
	f.Var(count{&e.maxN, 2, graph.MaxN}, "max-n", "largest n at which every case is visited (default: the question's own)")
	f.StringArrayVar(&e.files, "file", nil, "a TOML file of claims and definitions")
	e.addDefine(f)
	f.StringArrayVar(&e.sets, "set", nil, "replace a constant of the algorithm, of G or of the claim: NAME=VALUE")
	e.addFunction(f)
	e.addSeed(f)
	e.addRunning(f)
	e.addJSON(f)
	return cmd
}

func (a *app) explore(e *exploreFlags, cmd *cobra.Command, ask question) error {
	o := explore.Options{Seed: e.seed, MaxN: e.maxN, Workers: int(e.workers), Catalogue: a.catalogue}
	if namesFunction(cmd.Flags()) {
		given, err := a.readFunctions(&e.common)
		if err != nil {
			return err
		}
		if o.Functions = given.List; slices.ContainsFunc(o.Functions, func(f graph.Function) bool { return f.N() < 2 }) {
			return errors.New("the questions need n ≥ 2")
		}
	}
	ctx, stop := stoppable(e.time)
	defer stop()
	folder, err := runfolder.Open(e.out, a.catalogue)
	if err != nil {
		return err
	}
	defer folder.Close()
	a.activity.Say("exploring; Ctrl-C shows what is known so far")
	answer, err := ask(ctx, o, cmd.Flags().Args())
	if err != nil {
		return err
	}
	explore.NameFunctions(answer, o.Functions)
	answer.Version = version()
	answer.Command = append(strings.Fields(cmd.CommandPath()), words(cmd.Flags(), incidental...)...)
	failure := folder.SaveExploration(answer)
	if failure == nil {
		failure = a.finishFolder(folder)
	}
	if !slices.ContainsFunc(answer.Tables, func(t runfolder.Table) bool { return len(t.Rows) > 0 }) {
		a.status = exitUnanswered
	}
	if e.json {
		err = printJSON(a, answer)
	} else {
		(&report.Report{Dir: e.out, Catalogue: a.catalogue}).ExplorationText(a.out, answer)
	}
	if err := cmp.Or(err, failure); err != nil {
		return err
	}
	a.nameReport(folder.ReportPath(), &e.common)
	return nil
}

// oneClaim has the named claim first.
func (a *app) oneClaim(c *choice, text string) (chosen, error) {
	meant, err := a.choose(c, []string{text})
	if names := a.catalogue.Resolve(text, meant.own); err == nil && len(names) > 1 {
		err = fmt.Errorf("%s has several claims, so name one: %s", text, strings.Join(names, ", "))
	}
	return meant, err
}
