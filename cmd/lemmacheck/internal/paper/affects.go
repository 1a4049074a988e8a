package paper

// What rests on a statement, by the proofs of the claims and by the references in the paper's own.

// node is a label or a claim.
type node struct {
	name    string
	isClaim bool
}

// dependents returns what rests directly on each.
func (c *comparer) dependents() map[node][]node {
	rests := map[node][]node{}
	add := func(on, dependent node) { rests[on] = append(rests[on], dependent) }
	for _, s := range c.source.Statements {
		for _, cited := range s.Cites {
			add(node{name: cited}, node{name: s.Label})
		}
	}
	for _, row := range c.rows {
		for _, claim := range row.Claims {
			add(node{name: row.Label}, node{claim, true})
		}
	}
	for _, t := range c.claims {
		claim := node{t.Name, true}
		for _, cited := range t.RestsOn {
			add(node{cited, true}, claim)
		}
		for _, step := range t.Steps {
			add(node{step.Name, true}, claim)
		}
		add(claim, node{name: t.Label})
	}
	delete(rests, node{})
	return rests
}

// affected returns the statements in the paper's order, and then the claims that have no label.
func (c *comparer) affected(changed *Row, rests map[node][]node) (list []Dependent) {
	reached := map[node]bool{}
	for open := []node{{name: changed.Label}}; len(open) > 0; open = open[1:] {
		for _, n := range rests[open[0]] {
			if !reached[n] {
				reached[n], open = true, append(open, n)
			}
		}
	}
	for i, s := range c.source.Statements {
		row := c.rows[i]
		if isShown := row.Label != "" && row != changed && (s.IsListed || len(row.Claims) > 0); isShown && reached[node{name: row.Label}] {
			list = append(list, Dependent{row.Name, row.Label})
		}
	}
	for _, t := range c.claims {
		if t.Label == "" && reached[node{t.Name, true}] {
			list = append(list, Dependent{Name: t.Name})
		}
	}
	return list
}
