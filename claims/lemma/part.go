package lemma

// Part is one of several things that a claim asserts. Each part needs non-vacuous
// cases of its own, and the claim gets the weakest verdict among them.
type Part struct {
	Name, About string
	// Needs tells the reader of a vacuous verdict where the part can be tested.
	Needs string
}

// Part counts o towards the named part of the claim, and returns it with that
// name. A conclusion joins its parts with [All]. A part that it does not mention
// is vacuous in that case, and one that it leaves out of
// what it returns does not decide the case.
func (tr *Trial) Part(name string, o Outcome) Outcome {
	if tr.doubt != "" {
		o.Status, o.Why = Undecided, tr.doubt
	}
	o.part = name
	for i := range tr.claim.Parts {
		if tr.claim.Parts[i].Name == name {
			if tr.parts[i].part == "" {
				tr.parts[i] = o // it was not mentioned before
			}
			tr.parts[i] = All(tr.parts[i], o)
			return o
		}
	}
	var names []string
	for _, p := range tr.claim.Parts {
		names = append(names, p.Name)
	}
	panic(trialError{Unknown("part", name, names)})
}

// notMentioned is the outcome of a part before the conclusion gives it one.
var notMentioned = Outcome{Status: Unmet}
