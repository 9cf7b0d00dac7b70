package cli

import (
	"errors"
	"fmt"
	"time"

	"shoplab/app/internal/labfile"
	"shoplab/solver"
)

// proofFlags ask for a proof after a method.
type proofFlags struct {
	Prove     bool          `group:"Proof" help:"Go on until the optimum is proved, to tell how good the schedule is. Ctrl+C keeps the bound so far."`
	ProveTime time.Duration `group:"Proof" placeholder:"30s" help:"Prove for at most this long."`
}

// Validate is called by kong, so that a slip shows before the work and not after.
func (f proofFlags) Validate() error {
	const least, most = 10 * time.Millisecond, 24 * time.Hour
	if f.ProveTime != 0 && (f.ProveTime < least || f.ProveTime > most) {
		return errors.New("--prove-time: give 10ms to 24h")
	}
	return nil
}

func (f proofFlags) asked() bool { return f.Prove || f.ProveTime > 0 }

// prove adds what can be proved to the lab, whose result stays the method's own.
func (f proofFlags) prove(s *session, lab *labfile.Lab, workers int) error {
	result, best := lab.Result, lab.Result.BestRun()
	ctx, end := s.work()
	proof, err := solver.Prove(ctx, result.Instance, result.Settings.Objective, solver.ProofOptions{
		From: best.Schedule, FromMachines: best.Machines, Time: f.ProveTime.Seconds(), Workers: workers,
		Progress: s.proofProgress,
	})
	end()
	if err != nil {
		return err
	}
	proved := proof.Proved()
	proved.Bound = max(proved.Bound, result.LowerBound)
	if proved.Bound == proof.BestRun().Value() {
		proved.Attained = true
	} else {
		s.note("The proof is unfinished: " + rangeText(proof) + proof.Instance.Qualification() + ".")
	}
	lab.Proved = &proved
	return nil
}

func (s *session) proofProgress(partial *solver.Result) {
	if len(partial.Phases) > 0 {
		s.progress(func() string { return "Proving: " + rangeText(partial) })
	}
}

func rangeText(proof *solver.Result) string {
	in, objective := proof.Instance, proof.Settings.Objective
	return fmt.Sprintf("the optimum is between %s and %s",
		objective.Format(in, proof.LowerBound), objective.Format(in, proof.BestRun().Value()))
}
