// Command lemmacheck tests the proofs of a paper on collision detection against a
// running all-scales algorithm. Run it without arguments for help.
package main

import (
	"os"

	"github.com/lemmacheck/lemmacheck/internal/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
