// Package digraph6 reads and writes functional graphs in nauty's digraph6 format:
// an ampersand, n, and the adjacency matrix by rows, six bits to a character.
package digraph6

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

const (
	// Header may stand before the first graph of a file.
	Header = ">>digraph6<<"
	// MaxN is the largest graph that is read. Its line has 45 MB.
	MaxN = 1 << 14

	bias     = 63
	maxShort = 62
)

// Append appends the line of f, which has at most 62 vertices. Loops are left
// out unless asked for, as in the output of nauty's generators.
func Append(line []byte, f graph.Table, loops bool) []byte {
	n := len(f)
	line = append(line, '&', byte(bias+n))
	start := len(line)
	for range (n*n + 5) / 6 {
		line = append(line, bias)
	}
	for v, w := range f {
		if bit := v*n + int(w); loops || int(w) != v {
			line[start+bit/6] += 32 >> (bit % 6)
		}
	}
	return append(line, '\n')
}

// Parse reads one line. A vertex without an out-edge becomes a fixed point, and
// filled reports whether there was one.
func Parse(line []byte) (f graph.Table, filled bool, err error) {
	body, ok := bytes.CutPrefix(bytes.TrimPrefix(line, []byte(Header)), []byte("&"))
	if !ok || len(body) == 0 {
		return nil, false, errors.New("a digraph6 graph starts with & and its size")
	}
	if i := slices.IndexFunc(body, func(c byte) bool { return c < bias || c > bias+63 }); i >= 0 {
		return nil, false, fmt.Errorf("%q is not a digraph6 character", body[i])
	}
	n := int(body[0] - bias)
	if body = body[1:]; n > maxShort && len(body) >= 3 {
		n, body = int(body[0]-bias)<<12|int(body[1]-bias)<<6|int(body[2]-bias), body[3:]
	}
	if n == 0 || n > MaxN {
		return nil, false, fmt.Errorf("a digraph6 graph needs 1 to %d vertices", MaxN)
	}
	if want := (n*n + 5) / 6; len(body) != want {
		return nil, false, fmt.Errorf("a graph on %d vertices needs %d characters after its size, not %d", n, want, len(body))
	}
	f = make(graph.Table, n)
	for v := range n {
		edges := 0
		f[v] = graph.Vertex(v)
		for w := range n {
			if bit := v*n + w; (body[bit/6]-bias)&(32>>(bit%6)) != 0 {
				f[v] = graph.Vertex(w)
				edges++
			}
		}
		if edges > 1 {
			return nil, false, fmt.Errorf("vertex %d has %d out-edges, so the graph is not a function", v, edges)
		}
		filled = filled || edges == 0
	}
	return f, filled, nil
}
