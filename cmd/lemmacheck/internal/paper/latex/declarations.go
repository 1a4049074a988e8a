package latex

import (
	"regexp"
	"slices"
)

// Any other command that defines a macro is known by its name. The second pattern could be a
// symbol in the text, such as \setminus, so it counts only in the preamble, outside braces.
var (
	declaresAnywhere = regexp.MustCompile(`^\\(?:(?i:new|renew|provide|declare).*(?i:command|cmd|operator|delimiter|symbol|environment|env$|macro|colorbox)|` +
		`(?:[gex]?(?:app|pre)to|apptocmd|pretocmd|patchcmd|g@addto@macro|LetLtxMacro|pgfmathsetmacro|cs[gex]?def|cslet|letcs|@namedef)$)`)
	declaresInPreamble = regexp.MustCompile(`(?i)^\\(?:.*(?:new|def|declare|provide)|set|addto)`)
	takesBareName      = regexp.MustCompile(`^\\(?:cs[gex]?def|cslet|@namedef)$`)
	copies             = regexp.MustCompile(`Copy$|Let|let`)
	takesEnvironment   = regexp.MustCompile(`(?i)environment|env$|colorbox`)
)

// declare takes all the arguments of such a command for a definition that only TeX could expand,
// and reports whether t is one.
func (r *reader) declare(t token) bool {
	isLikely := declaresAnywhere.MatchString(t.text) || r.braces == 0 && !r.inDocument() && declaresInPreamble.MatchString(t.text)
	if !isLikely || r.isOwn(t) && !r.inPackage() || looksLikeTest(t.text) || r.flags[booleanPrefix+flagSetBy(t)] != "" {
		return false
	}
	m := &macro{at: t.at, opaque: true}
	length := r.ahead(func() { m.name, m.body = r.declared(t) })
	if m.name == "" {
		return false
	}
	r.skip(length)
	r.define(m, token{text: `\newcommand`}) // so an earlier meaning still counts, which it may only add to
	return true
}

// declared reads the arguments of a command that may define something. The name is empty if it does not.
func (r *reader) declared(command token) (name string, body []token) {
	r.accept("*")
	options, _ := r.option()
	target := r.argument()
	switch name = spell(target); {
	case takesBareName.MatchString(command.text):
		name = `\` + r.expanded(target)
	case len(target) > 0 && !target[0].isCommand() && takesEnvironment.MatchString(command.text):
		name = beginOf(name)
	case name != controlWord.FindString(name), defining[name] != nil, structural[name] != nil, looksLikeTest(name):
		return "", nil
	}
	for r.peek().text == "#" { // the parameters of a \def
		options = append(options, r.next(), r.next())
	}
	if body = r.groups(); body == nil && copies.MatchString(command.text) {
		body = r.argument()
	}
	if body == nil {
		return "", nil
	}
	return name, slices.Concat([]token{{text: folded + command.text}}, options, body)
}
