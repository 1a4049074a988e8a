package cli_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	listedCommand = regexp.MustCompile(`(?m)^  ([a-z-]+) +[A-Z]`)
	listedFlag    = regexp.MustCompile(`(?m)^ +(?:-\w, )?--([a-z-]+)(?: (\w+))?  `)
)

// twoValues has two that a flag of each type takes.
var twoValues = map[string][2]string{
	"": {"true", "false"}, "string": {"a", "b"}, "number": {"16", "17"}, "duration": {"1s", "2s"}, "float": {"0.1", "0.2"}, "share": {"1%", "0.2"},
}

// collecting are the flags whose values all take effect, which the scripts test.
var collecting = []string{"function", "formula", "file", "define", "set", "drop", "roots", "sbatch", "vary"}

func TestEveryRepeatedFlagIsCollectedOrRefused(t *testing.T) {
	refused := 0
	var visit func(command ...string)
	visit = func(command ...string) {
		help, _ := run(t, 0, append(command, "--help")...)
		commands, flags, _ := strings.Cut(help, "\nFlags:")
		if _, list, hasCommands := strings.Cut(commands, "Available Commands:"); hasCommands {
			for _, m := range listedCommand.FindAllStringSubmatch(list, -1) {
				if m[1] != "completion" && m[1] != "help" {
					visit(append(slices.Clip(command), m[1])...)
				}
			}
		}
		for _, m := range listedFlag.FindAllStringSubmatch(flags, -1) {
			name, values := m[1], twoValues[m[2]]
			if name == "help" || name == "version" || slices.Contains(collecting, name) || name == "algorithm" && command[0] == "measure" {
				continue
			}
			_, complaint := run(t, 2, append(command, "--"+name+"="+values[0], "--"+name+"="+values[1])...)
			if refused++; !strings.Contains(complaint, "already, and takes one value") {
				t.Errorf("%s --%s: %s", command, name, complaint)
			}
		}
	}
	if visit(); refused < 100 {
		t.Errorf("only %d flags were found", refused)
	}
	run(t, 0, "shapes", "3", "--format", "list", "--format", "list")
}
