package generators

// Policies and algorithms whose runs are long. Their numbers are saved in cases, so what a
// number stands for must not change.

import (
	"github.com/lemmacheck/lemmacheck/core/competitor"
	"github.com/lemmacheck/lemmacheck/core/graph"
)

// The least width of a policy, and the number of widths.
const (
	minWidth = 2
	widths   = 1024
)

// habits are what the number of a policy or an algorithm stands for.
type habits struct {
	// width is the number of open paths that it wants. While it has fewer, one query in
	// slowness starts a root.
	width, slowness uint64
	// Of 16 other queries, so many stay on the last path, and so many take any path. The
	// rest keep the paths about equally long.
	stays, wanders uint64
}

func habitsOf(k uint64) habits {
	const sixteenths = 16
	style := graph.Mix(k / widths)
	return habits{
		width:    minWidth + k%widths,
		slowness: [...]uint64{1, 1, 2, 8}[style%4],
		stays:    [...]uint64{0, 0, 4, 13}[style/4%4],
		wanders:  [...]uint64{0, 0, 2, sixteenths}[style/16%4],
	}
}

// history is a hash of all that has happened, in order.
type history uint64

func (h history) then(x uint64) history { return (h + history(x)) * 0x9e3779b97f4a7c15 }

// roll returns one of 0..k-1, and another for each call.
func (h *history) roll(k uint64) uint64 {
	*h = history(graph.Mix(uint64(*h)))
	return uint64(*h) % k
}

func (h *history) inSixteen(times uint64) bool { return h.roll(16) < times }

// LongPolicy returns the k-th policy for a single run. It keeps 2 + k mod 1024 paths open, and
// mostly extends one of the shortest. Which one depends on the whole history, on the order of
// the roots and on its coins.
func LongPolicy(k uint64) competitor.Policy { return longPolicy{habitsOf(k), history(k)} }

type longPolicy struct {
	habits
	start history
}

func (p longPolicy) Next(h *competitor.Transcript, n uint64, coins graph.Coins) competitor.Op {
	past := p.start
	for i := range h.Steps {
		past = past.then(uint64(h.Steps[i].From)<<32 | uint64(h.Steps[i].To))
	}
	open, shortest, ties := census(h)
	wantsRoot := past.roll(p.slowness) == 0 && open < p.width
	if open == 0 || wantsRoot && uint64(h.Placeholders()) < n {
		return competitor.Fresh
	}
	if last := h.Steps[len(h.Steps)-1].Path; past.inSixteen(p.stays) && h.Paths[last].State == competitor.Open {
		return competitor.Op(last)
	}
	if past.inSixteen(p.wanders) {
		shortest, ties = anyLength, open
	}
	rank := past.roll(ties)
	if past.inSixteen(4) {
		rank = (rank + coins.Pick(ties)) % ties
	}
	return openPath(h, shortest, rank)
}

const anyLength = 0

// census counts the open paths, and those that are shortest.
func census(h *competitor.Transcript) (open uint64, shortest int, ties uint64) {
	for _, path := range h.Paths {
		if path.State != competitor.Open {
			continue
		}
		if open++; ties == 0 || path.Length < shortest {
			shortest, ties = path.Length, 0
		}
		if path.Length == shortest {
			ties++
		}
	}
	return open, shortest, ties
}

// openPath returns the one of that length that has so many older ones.
func openPath(h *competitor.Transcript, length int, older uint64) competitor.Op {
	for j := 0; ; j++ {
		if path := &h.Paths[j]; path.State == competitor.Open && (path.Length == length || length == anyLength) {
			if older == 0 {
				return competitor.Op(j)
			}
			older--
		}
	}
}

// LongAlgorithm returns the k-th label-dependent algorithm for a single run. It has the habits
// of [LongPolicy], and chooses by a hash of all the labels that it has seen.
func LongAlgorithm(k uint64) competitor.Algorithm {
	a := habitsOf(k)
	return func(seen *graph.Explored, n uint64) graph.Vertex {
		past, ends := history(k), make([]graph.Node, 0, 64)
		for x := range graph.Node(seen.Vertices()) {
			past = past.then(seen.Vertex(x))
			if seen.Next(x) == graph.None {
				ends = append(ends, x)
			}
		}
		open, unseen := uint64(len(ends)), n-uint64(seen.Vertices())
		wantsRoot := past.roll(a.slowness) == 0 && open < a.width
		switch {
		case open == 0 || wantsRoot && unseen > 0:
			return seen.Unseen(past.roll(unseen))
		case past.inSixteen(a.stays):
			return seen.Vertex(ends[open-1])
		case past.inSixteen(a.wanders):
			return seen.Vertex(ends[past.roll(open)])
		}
		return seen.Vertex(ends[past.roll(open/2+1)]) // one of those that have waited longest
	}
}
