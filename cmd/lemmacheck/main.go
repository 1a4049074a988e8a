// Command lemmacheck tests the proofs of a paper on collision detection against a
// running all-scales algorithm. Run it without arguments for help.
package main

import "github.com/lemmacheck/lemmacheck/cmd/lemmacheck/command"

func main() { command.Main(nil) }
