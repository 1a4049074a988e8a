package codegen

import (
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime"
	"strings"

	"github.com/dave/jennifer/jen"
)

// Func is a function of the user's that a test calls. It is zero for a closure,
// which no test can name.
type Func struct{ Path, Package, Name string }

var packageLevel = regexp.MustCompile(`^((?:.*/)?([^/.]+))\.([^/.]+)$`)

// FuncOf finds where f is declared.
func FuncOf[T any](f func() T) Func {
	fn := runtime.FuncForPC(reflect.ValueOf(f).Pointer())
	m := packageLevel.FindStringSubmatch(fn.Name())
	if m == nil {
		return Func{}
	}
	// The runtime escapes a dot in the last element of an import path.
	found := Func{Path: strings.ReplaceAll(m[1], "%2e", "."), Package: m[2], Name: m[3]}
	// The package clause may differ from that element.
	source, _ := fn.FileLine(fn.Entry())
	for _, path := range []string{source, filepath.Base(source)} {
		if file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.PackageClauseOnly); err == nil {
			found.Package = file.Name.Name
			break
		}
	}
	return found
}

// Importable reports whether a test in another package can call f.
func (f Func) Importable() bool {
	return token.IsExported(f.Name) && f.Package != "main" && !strings.HasSuffix(f.Package, "_test")
}

// Extension says what a case takes from a program that extends the command.
type Extension struct {
	// Func returns that program's command.Extension.
	Func                Func
	Claim, Core, Family bool
}

// Used reports whether the case takes anything.
func (e Extension) Used() bool { return e.Claim || e.Core || e.Family }

func (e Extension) call() *jen.Statement {
	if e.Func.Importable() {
		return jen.Qual(e.Func.Path, e.Func.Name).Call()
	}
	return jen.Id(e.Func.Name).Call()
}
