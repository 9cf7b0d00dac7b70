package cli

import (
	"encoding/json"
	"time"

	grading "shoplab/app/internal/homework/marking"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// checkProofFlags are solve's. Nothing else in check takes time, so --time means the same.
type checkProofFlags struct {
	Prove     bool          `group:"Proof" help:"Prove the optimum, to tell how far each schedule is from it. Ctrl+C keeps the bound so far."`
	ProveTime time.Duration `group:"Proof" aliases:"time" placeholder:"30s" help:"Prove for at most this long; also --time."`
}

// Validate is called by kong.
func (f checkProofFlags) Validate() error { return proofFlags(f).Validate() }

// prove starts from the best schedule that was handed in.
func (f checkProofFlags) prove(s *session, m *marking) error {
	options := solver.ProofOptions{Time: f.ProveTime.Seconds(), Progress: s.proofProgress}
	best := m.best()
	if best != nil {
		options.From, options.FromMachines = best.given.Starts, best.given.Machines
	}
	ctx, end := s.work()
	optimum, err := grading.Prove(ctx, m.instance, m.objective, options)
	end()
	if err != nil {
		return err
	}
	if best != nil {
		optimum = optimum.With(best.report.Values[m.objective])
	}
	if !optimum.Attained {
		s.note("The proof is unfinished: " + optimum.Range(m.instance) + m.instance.Qualification() + ".")
	}
	m.optimum = &optimum
	return nil
}

// best returns the best feasible schedule in the instance's own ticks, or nil.
func (m *marking) best() (best *mark) {
	for i, one := range m.marks {
		if !one.feasible() || one.given.Instance.Decimals != m.instance.Decimals {
			continue
		}
		if best == nil || one.report.Values[m.objective] < best.report.Values[m.objective] {
			best = &m.marks[i]
		}
	}
	return best
}

// proved returns nil, or what was proved, in the ticks of a schedule's instance.
func (m *marking) proved(in *instances.Instance) *solver.Proved {
	if m.optimum == nil {
		return nil
	}
	return new(m.optimum.In(in, m.instance).Proved)
}

// excess returns how far a schedule is above the optimum, if it is feasible and that is proved.
func (m *marking) excess(one mark) (excess int64, known bool) {
	if m.optimum == nil || !m.optimum.Attained || !one.feasible() {
		return 0, false
	}
	return one.report.Values[m.objective] - m.proved(one.given.Instance).Bound, true
}

// proofCells returns a schedule's cells in the columns that a proof adds.
func (m *marking) proofCells(one mark) []experiment.Cell {
	if m.optimum == nil {
		return nil
	}
	cells := make([]experiment.Cell, 2)
	if m.optimum.Attained {
		cells[0] = number(m.objective.Format(m.instance, m.optimum.Bound))
	}
	if excess, known := m.excess(one); known {
		cells[1] = number(m.objective.Format(one.given.Instance, excess))
	}
	return cells
}

// proofJSON is what a proof adds to a verdict. Optimum and Above are null unless they are known.
type proofJSON struct {
	Bound   json.Number  `json:"bound"`
	Optimum *json.Number `json:"optimum"`
	Above   *json.Number `json:"above_optimum"`
	Optimal bool         `json:"optimal"`
}

func (m *marking) proofToJSON(one mark) *proofJSON {
	if m.optimum == nil {
		return nil
	}
	j := &proofJSON{Bound: valueJSON(m.instance, m.objective, m.optimum.Bound)}
	if m.optimum.Attained {
		j.Optimum = &j.Bound
	}
	if excess, known := m.excess(one); known {
		j.Above = new(valueJSON(one.given.Instance, m.objective, excess))
		j.Optimal = excess == 0 && len(m.instance.LeftOut) == 0
	}
	return j
}
