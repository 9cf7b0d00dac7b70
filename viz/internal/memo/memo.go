package memo

import "sync/atomic"

// A Latest keeps the latest answer to a costly question, since a zoom or a replay
// asks the same one many times a second.
type Latest[Question comparable, Answer any] struct {
	latest atomic.Pointer[answered[Question, Answer]]
}

type answered[Question comparable, Answer any] struct {
	question Question
	answer   Answer
}

// Get does the work, unless the question is the latest one again.
func (m *Latest[Question, Answer]) Get(question Question, work func() Answer) Answer {
	latest := m.latest.Load()
	if latest == nil || latest.question != question {
		latest = &answered[Question, Answer]{question, work()}
		m.latest.Store(latest)
	}
	return latest.answer
}
