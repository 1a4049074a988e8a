package latex

// The packages and classes that are beside the paper. Only their definitions count.

import (
	"slices"
	"strings"
)

// classUse is what has become of such classes.
type classUse int

const (
	noClassYet classUse = iota
	inClass             // or in a package that it loads
	classRead
	classesPassedOver
)

func (r *reader) usePackages(command token) {
	r.option()
	list := r.argument()
	names := spell(list)
	if !r.asReleased {
		names = r.expanded(list)
	}
	for name := range strings.SplitSeq(names, ",") {
		r.load(strings.TrimSpace(name)+".sty", command)
	}
}

func (r *reader) loadClass(command token) {
	r.option()
	name := spell(r.argument()) + ".cls"
	switch _, found := r.find(name, "", command.at); {
	case !found, r.classes == classesPassedOver:
	case r.classes == inClass:
		r.load(name, command)
	default:
		r.classes = inClass
		r.load(name, command)
		r.classes = classRead
	}
}

func (r *reader) inPackage() bool { return r.loading > 0 }

// load reads a file once, and by itself, so that nothing which it leaves open reaches the paper.
func (r *reader) load(name string, command token) {
	path, found := r.find(name, "", command.at)
	if !found && strings.Contains(name, "/") {
		r.note(command.at, "%s is passed over, as that file is not there", name)
	}
	if !found || r.packages[path] {
		return
	}
	r.packages[path] = true
	outer := *r
	r.pending, r.branches = nil, slices.Clone(r.branches)
	r.mustOpen(path, r.imports(), command)
	r.floor, r.loading = len(outer.files), r.loading+1
	if err := refusalOf(r.readToEnd); err != nil {
		r.note(command.at, "the rest of %s is not followed: %v", name, err)
	}
	r.files, r.pending, r.floor, r.loading = r.files[:r.floor], outer.pending, outer.floor, outer.loading
	if !r.asReleased {
		r.branches, r.undecided, r.braces = outer.branches, outer.undecided, outer.braces
	}
}
