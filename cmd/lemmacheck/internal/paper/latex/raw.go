package latex

// Environments that are switched off, and verbatim ones that a macro begins.

import "strings"

// rawKind says what becomes of an environment in which commands mean nothing.
type rawKind int

const (
	notRaw rawKind = iota
	switchedOff
	perhapsOff
	verbatimText
)

func marksRaw(kind rawKind) func(*reader, token) {
	return func(r *reader, _ token) {
		name := spell(r.argument())
		if r.rawKinds[name] = kind; kind == switchedOff && (r.undecided > 0 || r.braces > 0) {
			r.rawKinds[name] = perhapsOff
		}
	}
}

// readRaw reads such an environment after its \begin, and reports whether it is one.
func (r *reader) readRaw(name string, command token) bool {
	kind, closings := r.rawKinds[name], []string{endOf(name)}
	if verbatimBegin.MatchString(beginOf(name)) { // a macro has begun it
		kind = verbatimText
		if n := len(r.environments); n > 0 && r.macros[endOf(r.environments[n-1].name)] != nil {
			closings = append(closings, endOf(r.environments[n-1].name))
		}
	}
	if kind == perhapsOff {
		r.note(command.at, "only TeX can tell whether %s is switched off, so it is read", beginOf(name))
	}
	if kind == notRaw || kind == perhapsOff || r.asReleased {
		return false
	}
	text := r.rawText(closings, command)
	if kind == verbatimText && name != "comment" {
		r.record(r.logged(token{text: folded + strings.Join(strings.Fields(text), space), at: command.at}))
	} else {
		r.forget(command)
	}
	return true
}

// rawText reads past the first closing, or up to a further one.
func (r *reader) rawText(closings []string, command token) string {
	var text strings.Builder
	for len(r.pending) > 0 {
		if text.WriteString(r.next().text); strings.HasSuffix(text.String(), closings[0]) {
			return text.String()
		}
	}
	for i, closing := range closings {
		if n := len(r.files); n > r.floor && strings.Contains(r.files[n-1].rest, closing) {
			end := strings.Index(r.files[n-1].rest, closing)
			if i == 0 {
				end += len(closing)
			}
			return text.String() + r.files[n-1].take(end)
		}
	}
	refuse(command.at, `\begin%s is never closed`, strings.TrimPrefix(closings[0], `\end`))
	return ""
}
