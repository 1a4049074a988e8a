package dot

import (
	"bytes"
	"slices"
)

const maxNesting = 100

type parser struct {
	lexer
	ahead token
	*builder
	// depth counts the open subgraphs, and members holds the vertices named in them.
	depth   int
	members []id
}

func catch(body func()) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case failure:
			err = r.error
		default:
			panic(r)
		}
	}()
	body()
	return nil
}

// graph reads the whole text. In a strict graph a repeated edge counts once.
func (p *parser) graph() (strict bool) {
	p.take()
	strict, directed := p.header()
	if !directed {
		p.fail(p.ahead.offset, "the graph is undirected, so it is no function; a digraph is needed")
	}
	p.statements()
	for p.ahead.is(";") {
		p.take()
	}
	if Begins(p.source[p.ahead.offset:]) {
		p.fail(p.ahead.offset, "there are 2 graphs or more; give one, or several in digraph6")
	}
	if p.ahead.kind != end {
		p.unexpected("nothing after the graph")
	}
	return strict
}

func (p *parser) take() token {
	taken := p.ahead
	p.ahead = p.next()
	return taken
}

func (p *parser) accept(text string) bool {
	if !p.ahead.is(text) {
		return false
	}
	p.take()
	return true
}

func (p *parser) unexpected(wanted string) {
	if p.ahead.kind == end {
		p.fail(p.ahead.offset, "the DOT graph is cut short: its brace is never closed")
	}
	p.fail(p.ahead.offset, "this is not valid DOT: expected %s, not %.40q", wanted, p.ahead.text)
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected(text)
	}
}

func (p *parser) name() id {
	if !p.ahead.isID() {
		p.unexpected("a name")
	}
	return p.take().id
}

func (p *parser) check(at id, err error) {
	if err != nil {
		p.fail(at.offset, "%w", err)
	}
}

// header reads up to the opening brace.
func (p *parser) header() (strict, directed bool) {
	strict = p.accept("strict")
	if directed = p.accept("digraph"); !directed {
		p.expect("graph")
	}
	if p.ahead.isID() {
		p.take()
	}
	if !p.ahead.is("{") {
		p.unexpected("{")
	}
	return strict, directed
}

func (p *parser) statements() {
	for p.expect("{"); !p.accept("}"); {
		switch {
		case p.accept(";"):
		case p.accept("graph"), p.accept("node"), p.accept("edge"):
			p.attributes()
		default:
			p.path()
		}
	}
}

// attributes returns the label among them, if there is one.
func (p *parser) attributes() (label id) {
	for p.accept("[") {
		for !p.accept("]") {
			key := p.name()
			p.expect("=")
			if value := p.name(); string(key.text) == "label" {
				label = value
			}
			_ = p.accept(",") || p.accept(";")
		}
	}
	return label
}

// path reads vertices, the edges that lead on from them, or an attribute of the graph.
func (p *parser) path() {
	tails, isSubgraph := p.group()
	if !isSubgraph && len(tails) == 1 && p.accept("=") {
		p.name()
		return
	}
	alone := !p.ahead.is("->")
	for p.keep(tails, isSubgraph); p.accept("->"); {
		heads, isSubgraph := p.group()
		p.keep(heads, isSubgraph)
		p.connect(tails, heads)
		tails = heads
	}
	if p.ahead.is("--") {
		p.fail(p.ahead.offset, "an edge is undirected (--), so the graph is no function")
	}
	if label := p.attributes(); alone && !isSubgraph {
		for _, v := range tails {
			p.check(v, p.vertex(v, label))
		}
	}
}

// keep notes the vertices of a list for the subgraphs around it.
func (p *parser) keep(vertices []id, isSubgraph bool) {
	if p.depth > 0 && !isSubgraph {
		p.members = append(p.members, vertices...)
	}
}

func (p *parser) connect(tails, heads []id) {
	if len(tails) == 0 || len(heads) == 0 {
		for _, v := range slices.Concat(tails, heads) {
			p.check(v, p.vertex(v, id{}))
		}
	}
	for _, tail := range tails {
		for _, head := range heads {
			p.check(head, p.edge(tail, head))
		}
	}
}

// group reads a subgraph, or vertices with commas between them. Ports are passed over.
func (p *parser) group() (vertices []id, isSubgraph bool) {
	if p.ahead.is("subgraph") || p.ahead.is("{") {
		return p.subgraph(), true
	}
	for more := true; more; more = p.accept(",") {
		vertices = append(vertices, p.name())
		for p.accept(":") {
			p.name()
		}
	}
	return vertices, false
}

// subgraph returns each of its vertices once.
func (p *parser) subgraph() []id {
	if p.accept("subgraph") && p.ahead.isID() {
		p.take()
	}
	if p.depth++; p.depth > maxNesting {
		p.fail(p.ahead.offset, "brackets are nested past the limit of %d", maxNesting)
	}
	first := len(p.members)
	p.statements()
	own := p.members[first:]
	slices.SortFunc(own, func(a, b id) int { return bytes.Compare(a.text, b.text) })
	own = slices.CompactFunc(own, func(a, b id) bool { return bytes.Equal(a.text, b.text) })
	p.members = p.members[:first+len(own)]
	if p.depth--; p.depth == 0 {
		p.members = nil
		return own
	}
	return slices.Clone(own)
}
