package generators

import (
	"fmt"
	"maps"
	"regexp"
	"sync"

	"github.com/lemmacheck/lemmacheck/core/graph"
)

// Kind is a family of your own, such as a hash function, for [Register].
type Kind struct {
	// Name has two or more lower-case letters, digits or hyphens.
	Name string
	// Form shows the parameters, such as "bits=B", and About says what f is.
	Form, About string
	// Build returns the function. Saved cases name it, so the same parameters must
	// always give the same values. Several goroutines may call its At at once.
	Build func(p *Params) graph.Function
}

type kind struct {
	form, about string
	build       func(*Params) graph.Function
}

var registered = struct {
	sync.RWMutex
	kinds map[string]kind
}{kinds: map[string]kind{}}

var kindName = regexp.MustCompile(`^[a-z][a-z0-9-]+$`)

// Register lets [Parse] read the family from now on. It replaces one that was
// registered under the same name.
func Register(k Kind) error {
	_, builtIn := families[k.Name]
	switch {
	case !kindName.MatchString(k.Name):
		return fmt.Errorf("the name of a family has two or more lower-case letters, digits or hyphens, and %q has not", k.Name)
	case builtIn:
		return fmt.Errorf("the family %s is built in; choose another name", k.Name)
	case k.Build == nil:
		return fmt.Errorf("the family %s has no Build", k.Name)
	}
	registered.Lock()
	defer registered.Unlock()
	registered.kinds[k.Name] = kind{k.Form, k.About, k.buildChecked}
	return nil
}

func (k Kind) buildChecked(p *Params) graph.Function {
	f := k.Build(p)
	if f == nil || f.N() < 1 || f.N() > graph.MaxN {
		p.Fail("its Build must return a function on 1 to 2^62 vertices")
		return nil
	}
	n := f.N()
	return &computed{n, func(v graph.Vertex) graph.Vertex {
		w := f.At(v)
		if w >= n {
			panic(fmt.Sprintf("the family %s has f(%d) = %d, which is outside 0..%d", k.Name, v, w, n-1))
		}
		return w
	}}
}

func kindNamed(name string) (kind, bool) {
	if k, ok := families[name]; ok {
		return k, true
	}
	registered.RLock()
	defer registered.RUnlock()
	k, ok := registered.kinds[name]
	return k, ok
}

func kinds() map[string]kind {
	registered.RLock()
	defer registered.RUnlock()
	all := maps.Clone(families)
	maps.Copy(all, registered.kinds)
	return all
}
