package latex

// What is called by a name in place of a command.

import "slices"

// useByName counts the definition of the macro that \csname and the like call.
func (r *reader) useByName(command token) {
	name := r.byName(command)
	if name != "" && !r.inPackage() && r.macros[name] != nil {
		r.record(fold(r.withDefinitions([]token{{text: name, at: command.at}})))
	}
}

// byName reads the name that a command such as \csname makes.
func (r *reader) byName(command token) string {
	if command.text != `\csname` {
		return `\` + r.expanded(r.argument())
	}
	var name []token
	for t := r.next(); t.text != `\endcsname`; t = r.next() {
		if name = append(name, t); len(name) > longestName {
			return ""
		}
	}
	return `\` + r.expanded(name)
}

// namedBy returns what the first of some tokens reads through the name after it: a macro, the
// value of a switch, or the two halves of an environment.
func (r *reader) namedBy(tokens []token) []token {
	command, closing, start := tokens[0].text, "}", 2
	if command == `\csname` {
		closing, start = `\endcsname`, 1
	} else if len(tokens) < start || !tokens[0].isCommand() || tokens[1].text != "{" {
		return nil
	}
	end := slices.IndexFunc(tokens[:min(len(tokens), longestName)], func(t token) bool { return t.text == closing })
	if end < 0 {
		return nil
	}
	switch name := spell(tokens[start:end]); {
	case command == `\boolean`:
		return []token{{text: string(r.flags[booleanPrefix+name])}}
	case choices[command].onSwitch != "":
		return []token{{text: string(r.flags[choices[command].onSwitch+name])}}
	case command == `\begin` && r.macros[beginOf(name)] != nil:
		return []token{{text: beginOf(name)}, {text: endOf(name)}}
	case slices.Contains([]string{`\csname`, `\csuse`, `\@nameuse`}, command) && r.macros[`\`+name] != nil:
		return []token{{text: `\` + name}}
	}
	return nil
}

const longestName = 100 // tokens
