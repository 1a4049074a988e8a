// Package defined reads a user's definitions. Most only name a formula. Those of the four words
// that shape the core become the rules by which it runs.
package defined

import (
	"fmt"
	"slices"

	"github.com/lemmacheck/lemmacheck/claims/lemma"
	"github.com/lemmacheck/lemmacheck/claims/term/internal/words"
	"github.com/lemmacheck/lemmacheck/internal/lang/syntax"
	"github.com/lemmacheck/lemmacheck/internal/lang/tree"
)

// MaxDefinitions is the most that a run may have.
const MaxDefinitions = 256

// List is definitions in their order. Each may use those before it.
type List []lemma.Definition

// IsOfCore reports whether d defines one of the four words.
func IsOfCore(d lemma.Definition) bool {
	return words.Vocabulary().Named(d.Word()).Reads.Any(tree.ReadsCore)
}

// Scope returns that of a whole formula with these definitions and the given constants.
func (list List) Scope(constants []string) (tree.Scope, error) {
	s := words.Scope(constants)
	err := list.each(func(d lemma.Definition, _ syntax.Head, known *tree.Vocabulary) error {
		if s.Words = known; !IsOfCore(d) && slices.Contains(constants, d.Word()) {
			return fmt.Errorf("%s is also the name of a constant; rename one", d.Word())
		}
		return nil
	})
	return s, err
}

// each checks the definitions in turn, and shows visit the words up to and with each.
func (list List) each(visit func(lemma.Definition, syntax.Head, *tree.Vocabulary) error) error {
	if len(list) > MaxDefinitions {
		return fmt.Errorf("there are %d definitions, and the limit is %d", len(list), MaxDefinitions)
	}
	known := words.Vocabulary()
	for i, d := range list {
		head, err := list.check(i)
		if err == nil && !IsOfCore(d) {
			known, err = words.Notation.Define(known, head, d.Formula)
		}
		if err == nil {
			err = visit(d, head, known)
		}
		if err != nil {
			return fmt.Errorf("the definition of %.60s: %w", d.Name, err)
		}
	}
	return nil
}

// check refuses what is wrong with a definition, whoever uses it.
func (list List) check(i int) (syntax.Head, error) {
	head, err := words.Notation.ParseHead(list[i].Name)
	if err != nil {
		return head, err
	}
	if head.Name != list[i].Word() {
		return head, fmt.Errorf("write its name as %s", head)
	}
	if list[:i].index(head.Name) >= 0 {
		return head, fmt.Errorf("%s is defined twice", head.Name)
	}
	names, err := words.Notation.NamesIn(list[i].Formula)
	for _, name := range names {
		switch k := list.index(name); {
		case slices.Contains(head.Parameters, name):
		case k == i:
			return head, fmt.Errorf("it uses %s itself, and a definition cannot be recursive", name)
		case k > i && !IsOfCore(list[k]):
			return head, fmt.Errorf("it uses %s, which is defined later; a definition uses only earlier ones, so that none is recursive", name)
		}
	}
	return head, err
}

func (list List) index(word string) int {
	return slices.IndexFunc(list, func(d lemma.Definition) bool { return d.Word() == word })
}

// Override puts each of the others in the place of the one with its name. One with a new name goes
// before the first of the list that uses it, or else to the end.
func (list List) Override(by List) (List, error) {
	if _, err := by.Scope(nil); err != nil {
		return nil, err
	}
	list = slices.Clone(list)
	var added List
	for _, d := range by {
		if i := list.index(d.Word()); i >= 0 {
			list[i] = d
		} else {
			added = append(added, d)
		}
	}
	var merged List
	for _, d := range list {
		needed := added.UsedBy(d.Formula)
		added = added.keeping(func(e lemma.Definition) bool { return needed.index(e.Word()) < 0 })
		merged = append(append(merged, needed...), d)
	}
	merged = append(merged, added...)
	_, err := merged.Scope(nil)
	return merged, err
}

// UsedBy returns the definitions that some formulas may have, directly or not, but for those of the core.
func (list List) UsedBy(formulas ...string) List {
	if len(list) == 0 {
		return nil
	}
	used := map[string]bool{}
	mark := func(formula string) {
		names, _ := words.Notation.NamesIn(formula) // the parser reports any mistake
		for _, name := range names {
			used[name] = true
		}
	}
	for _, formula := range formulas {
		mark(formula)
	}
	for _, d := range slices.Backward(list) {
		if used[d.Word()] && !IsOfCore(d) {
			mark(d.Formula)
		}
	}
	return list.keeping(func(d lemma.Definition) bool { return used[d.Word()] && !IsOfCore(d) })
}

// WithCore is [List.UsedBy], together with the definitions of the core and what those use.
func (list List) WithCore(formulas ...string) List {
	for _, d := range list.keeping(IsOfCore) {
		formulas = append(slices.Clip(formulas), d.Formula)
	}
	used := list.UsedBy(formulas...)
	return list.keeping(func(d lemma.Definition) bool { return IsOfCore(d) || used.index(d.Word()) >= 0 })
}

// Lengths returns a measure of the bytes of a formula, which counts the definition at each use.
func (list List) Lengths() func(formula string) int {
	lengths := map[string]int{}
	length := func(formula string) int {
		if len(lengths) == 0 {
			return len(formula)
		}
		names, _ := words.Notation.NamesIn(formula) // the parser reports any mistake
		added := 0
		for _, name := range names {
			added += lengths[name]
		}
		return len(formula) + min(added, tree.MaxLength)
	}
	for _, d := range list {
		lengths[d.Word()] = length(d.Formula)
	}
	return length
}

func (list List) keeping(keep func(lemma.Definition) bool) (kept List) {
	for _, d := range list {
		if keep(d) {
			kept = append(kept, d)
		}
	}
	return kept
}
