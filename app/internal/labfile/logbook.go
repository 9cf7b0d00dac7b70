package labfile

import "shoplab/solver/experiment"

// LogEntries lists the schedules of the lab's instance that have been kept: Kept,
// then the best of each pin, then the best of each method.
func (l *Lab) LogEntries() []experiment.Entry {
	entries := append([]experiment.Entry(nil), l.Kept...)
	for _, pin := range l.Pins {
		in := pin.Result.Instance
		if in == l.Instance || in.Decimals == l.Instance.Decimals && in.Fingerprint() == l.Instance.Fingerprint() {
			entries = append(entries, pin.Entry())
		}
	}
	if l.Methods != nil {
		entries = append(entries, l.Methods.Schedules...)
	}
	return entries
}

// LogBook sets those schedules against every objective.
func (l *Lab) LogBook() (*experiment.LogBook, error) {
	return experiment.NewLogBook(l.Instance, l.LogEntries())
}
