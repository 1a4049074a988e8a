package logic

// scene holds the witnesses of one instance of a law, such as the term at which one sum
// exceeds another. Terms from scenes that are not within one another have nothing to say of
// each other, so no instance has both. That keeps a problem small.
//
// The nil scene has the goal and what is cited.
type scene struct{ around *scene }

// mixed is the scene of a term that has witnesses from scenes apart.
var mixed = new(scene)

func (s *scene) isWithin(other *scene) bool {
	for s != other && s != nil {
		s = s.around
	}
	return s == other
}

func (s *scene) joined(other *scene) *scene {
	switch {
	case s == mixed, other == mixed:
	case s.isWithin(other):
		return s
	case other.isWithin(s):
		return other
	}
	return mixed
}

func (t *Term) goesWith(other *Term) bool { return t.scene.joined(other.scene) != mixed }
