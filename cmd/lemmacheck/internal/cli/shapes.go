package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/files/digraph6"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/runs/runfolder"
	"github.com/lemmacheck/lemmacheck/core/graph"
	"github.com/lemmacheck/lemmacheck/exhaustive"
)

type shapesFlags struct {
	common
	format       string
	count, loops bool
}

var shapeFormats = []string{"list", "digraph6"}

func (a *app) shapesCommand() *cobra.Command {
	var s shapesFlags
	cmd := &cobra.Command{
		Use:     "shapes N",
		Short:   "Print one function for each isomorphism class",
		Example: "  lemmacheck shapes 4\n  lemmacheck shapes 13 --format digraph6\n  lemmacheck shapes 16 --count",
		Args:    cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			var n uint64
			if err := (count{&n, 1, exhaustive.MaxShapeN}).Set(args[0]); err != nil {
				return fmt.Errorf("shapes %s: %w", args[0], err)
			}
			return a.shapes(&s, int(n))
		},
	}
	f := cmd.Flags()
	f.BoolVar(&s.count, "count", false, "print the number of shapes and the sum of their weights n!/|Aut|")
	f.StringVar(&s.format, "format", "list", "list or digraph6")
	f.BoolVar(&s.loops, "loops", false, "write the loops in digraph6, which nauty's generators leave out")
	s.addJSON(f)
	return cmd
}

func appendList(line []byte, values []graph.Vertex) []byte {
	for i, v := range values {
		if i > 0 {
			line = append(line, ',')
		}
		line = strconv.AppendUint(line, v, 10)
	}
	return line
}

func (a *app) shapes(s *shapesFlags, n int) error {
	switch {
	case !slices.Contains(shapeFormats, s.format):
		return lemma.Unknown("format", s.format, shapeFormats)
	case s.count:
		shapes, labelled := exhaustive.CountShapes(n)
		if s.json {
			fmt.Fprintf(a.stdout, "{\"format\": %d, \"shapes\": %d, \"labelled\": \"%s\"}\n", runfolder.Format, shapes, labelled)
		} else {
			fmt.Fprintf(a.stdout, "%d shapes, %s labelled functions\n", shapes, labelled)
		}
		return nil
	case s.json && s.format == "digraph6":
		return errors.New("--json and --format digraph6 do not go together")
	}
	// Even the JSON is written as it comes, so that memory stays constant.
	before := fmt.Sprintf("{\"format\": %d, \"functions\": [\n", runfolder.Format)
	var line []byte
	for shape := range exhaustive.Shapes(n) {
		switch {
		case s.json:
			line = fmt.Appendf(line[:0], `%s{"f": [%s], "automorphisms": %d}`, before, appendList(nil, shape.F), shape.Automorphisms)
			before = ",\n"
		case s.format == "digraph6":
			line = digraph6.Append(line[:0], shape.F, s.loops)
		default:
			line = append(appendList(line[:0], shape.F), '\n')
		}
		if _, err := a.stdout.Write(line); err != nil {
			return err
		}
	}
	if s.json {
		fmt.Fprintln(a.stdout, "\n]}")
	}
	return nil
}
