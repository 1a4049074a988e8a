package story_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/lemmacheck/lemmacheck/claims"
	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/internal/output/story"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

func tell(t *testing.T, change lemma.Change, x lemma.Counterexample, base uint64) *story.Story {
	t.Helper()
	claim, err := claims.Lookup("domination")
	if err == nil {
		claim, err = claim.With(change)
	}
	if err != nil {
		t.Fatal(err)
	}
	out, err := claim.Replay(t.Context(), &x)
	x.Finding = out.Finding()
	s, tellErr := story.Tell(claim, &x, base)
	if err := errors.Join(err, tellErr); err != nil {
		t.Fatal(err)
	}
	return s
}

var eleven = lemma.Counterexample{N: 11, T: 6, F: []graph.Vertex{6, 7, 2, 3, 4, 5, 8, 10, 9, 0, 1}, Queries: []graph.Vertex{0, 6, 8, 1, 7, 10}}

func TestTimelineEndsWhenTheEdgeArrives(t *testing.T) {
	s := tell(t, lemma.Change{Set: map[string]string{"factor": "1"}}, eleven, 1)
	timeline := s.Timeline(60)
	if got := strings.Join(timeline.Columns, " "); got != "competitor W_0 W_1 W_2…W_4" {
		t.Errorf("the columns are %s", got)
	}
	rows := timeline.Rows
	if len(rows) != 7 || !rows[5].Deadline || rows[3].Cells[0] != (story.Cell{Edge: "2→8", Root: 2}) || rows[6].Cells[3] != (story.Cell{Edge: "11→2", Offending: true}) {
		t.Errorf("the rows are %+v", rows)
	}
	if got := s.Ending(); got != "The edge 11→2 enters the memory in round 7." {
		t.Error(got)
	}
}

func TestFactsFollowTheVariant(t *testing.T) {
	seven := eleven
	seven.T = 7
	for protect, want := range map[string]string{
		"2":   "{boxes B_0 = {1..7}, B_1 = {1, 2, 7}, B_2 = {1, 7}, B_3 = {}} {G fails: r_7 lies 1 step(s) after r_1, which is in B_2}",
		"1/8": "{G holds: no root is protected by another}",
	} {
		s := tell(t, lemma.Change{Set: map[string]string{"protect": protect}}, seven, 0)
		if got := fmt.Sprint(s.Facts(&seven)); !strings.Contains(got, want) {
			t.Errorf("protect = %s: got %s", protect, got)
		}
	}
}

func TestLongTimelineKeepsItsEnds(t *testing.T) {
	long := lemma.Counterexample{N: 1 << 20, T: 200, Family: "cycle:n=2^20", Queries: graph.Prefix(graph.Ascending{}, 200)}
	for j := range graph.Vertex(200) {
		long.Stream = append(long.Stream, j<<12)
	}
	rows := tell(t, lemma.Change{}, long, 0).Timeline(30).Rows
	gaps := slices.DeleteFunc(slices.Clone(rows), func(r story.Row) bool { return !r.Gap })
	if len(rows) > 30 || len(gaps) == 0 || rows[0].Time != 1 || rows[len(rows)-1].Time < 200 {
		t.Errorf("%d rows with %d gaps, ending at %d", len(rows), len(gaps), rows[len(rows)-1].Time)
	}
}

func TestDamagedRunsAreRefused(t *testing.T) {
	for i, runs := range []lemma.PairedRuns{
		{},
		{{Edges: [][2]graph.Node{{0, 1}}}},
		{{Edges: [][2]graph.Node{{0, 1}}, Vertices: []graph.Vertex{0, 9}}},
		{{Edges: [][2]graph.Node{{0, 2}}, Vertices: []graph.Vertex{0, 1}}},
		{{Edges: [][2]graph.Node{{0, 1}, {0, 1}}, Vertices: []graph.Vertex{0, 1}}},
		{{Edges: [][2]graph.Node{{0, 1}}, Vertices: []graph.Vertex{0, 1}}, {Edges: [][2]graph.Node{{-1, 0}}}},
	} {
		ce := &lemma.Counterexample{N: 3, T: 2, F: []graph.Vertex{1, 2, 0}, Finding: lemma.Finding{Runs: &runs}}
		if _, err := story.Tell(lemma.Claim{}, ce, 0); err == nil {
			t.Errorf("case %d is told", i)
		}
	}
}

func TestAUsersGComesBeforeThePapers(t *testing.T) {
	always := lemma.Core{Good: func(graph.Function, graph.Stream, uint64) bool { return true }}
	claim, err := claims.Lookup("exploration")
	if err != nil {
		t.Fatal(err)
	}
	ce := &lemma.Counterexample{N: 2, T: 2, F: graph.Table{1, 1}, Queries: []graph.Vertex{0}}
	s, err := story.Tell(claim.Using(always), ce, 0)
	if err != nil {
		t.Fatal(err)
	}
	want := "[{boxes B_0 = {1, 2}, B_1 = {1}} {your G holds} {the paper's G fails: r_2 lies 1 step(s) after r_1, which is in B_1}]"
	if got := fmt.Sprint(s.BoxFacts()); got != want || s.Protected != nil {
		t.Errorf("got %s, and the protected vertices %v", got, s.Protected)
	}
}
