// Command checker is lemmacheck with a claim, a hash and a core of a user's own.
package main

import (
	"github.com/lemmacheck/lemmacheck/cmd/lemmacheck/command"

	"example.com/user/checks"
)

func main() { command.Main(checks.Extension) }
