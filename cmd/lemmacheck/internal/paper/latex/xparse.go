package latex

// The definitions of the package xparse.

import "slices"

func (r *reader) documentCommand(command token) {
	name, letters, body := r.name(), r.argument(), r.argument()
	m := &macro{name: name, at: command.at, body: slices.Concat(letters, body), opaque: true}
	if parameters, isKnown := specificationOf(letters); isKnown && canUnfold(body) {
		m.unfolded = &macro{name: name, at: m.at, body: body, specification: parameters, parameters: len(parameters)}
	}
	r.define(m, command)
}

func (r *reader) documentEnvironment(command token) {
	name, letters, first, last := spell(r.argument()), r.argument(), r.argument(), r.argument()
	begin := &macro{name: beginOf(name), at: command.at, body: slices.Concat(letters, first, last), opaque: true}
	parameters, isKnown := specificationOf(letters)
	if isKnown && canUnfold(begin.body) && !r.asReleased {
		begin.unfolded = &macro{name: begin.name, at: begin.at, body: first, specification: parameters}
		r.define(&macro{name: endOf(name), at: begin.at, body: last}, command)
	}
	r.define(begin, command)
}

// specificationOf reads the letters of xparse, if they are among the usual four.
func specificationOf(letters []token) (parameters []parameter, isKnown bool) {
	var s stream
	s.unread(letters...)
	for t := s.nextVisible(); t.text != ""; t = s.nextVisible() {
		p := parameter{letter: t.text}
		switch t.text {
		case "+", "!":
			continue
		case "m":
		case "o":
			p.fallback = []token{{text: noValue}}
		case "s":
			p.fallback = []token{{text: noStar}}
		case "O":
			p.fallback = s.argument()
		default:
			return nil, false
		}
		parameters = append(parameters, p)
	}
	return parameters, true
}
