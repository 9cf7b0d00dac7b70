package textbook

// shortest keeps the first choice that has the shortest makespan.
type shortest struct {
	choice   int
	makespan int64
	count    int // of the choices that have it
}

// offer reports whether a choice is better than all before it.
func (s *shortest) offer(choice int, makespan int64) bool {
	if s.count == 0 || makespan < s.makespan {
		*s = shortest{choice, makespan, 1}
		return true
	}
	if makespan == s.makespan {
		s.count++
	}
	return false
}

func (s *shortest) reason() string {
	if s.count > 1 {
		return "the first of those that tie"
	}
	return "the best"
}
