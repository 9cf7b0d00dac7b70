package proof

import (
	"slices"
	"time"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/solver"
)

// A shop of at most so many operations gets a proof unasked, with this much work
// on one core, once the sliders have been still for a moment.
const (
	smallShop     = 120
	unaskedBudget = 1_000_000
	unaskedDelay  = 150 * time.Millisecond
)

// Proof finds out how good a schedule of the shop can be. What it learns goes to
// the shop's reference, which is only ever displayed: no search hears of it.
type Proof struct {
	core    *core.Core
	sliders *sliders.Sliders
	runs    *runs.Runs
	show    func(*solver.Result)

	unasked, asked task.Slot
	tried          map[instances.Objective]bool // by the unasked proof, to its end
	learnt         *solver.Result               // the result on screen, when it was last looked at
	found          *solver.Result               // by the proof that was asked for
}

// New follows every change from now on. show puts a result on screen.
func New(c *core.Core, sliders *sliders.Sliders, runs *runs.Runs, show func(*solver.Result)) *Proof {
	p := &Proof{core: c, sliders: sliders, runs: runs, show: show, asked: task.Slot{Rank: task.ExperimentRank}}
	c.WhenChanged(p.follow)
	return p
}

func (p *Proof) objective() instances.Objective { return p.sliders.Settings().Objective }

func (p *Proof) optimumIsKnown() bool { return p.core.Shop.Reference(p.objective()).Label == "optimum" }

func (p *Proof) needsUnaskedProof() bool {
	small := p.core.Shop.HasOrders() && p.core.Instance().OperationCount() <= smallShop
	return small && !p.tried[p.objective()] && !p.optimumIsKnown()
}

// follow hears every change. The unasked proof makes way for any work that the user
// waits for, and starts afresh after it.
func (p *Proof) follow() {
	if !slices.Contains(p.core.Shop.Objectives(), p.objective()) || p.core.Tasks.Closed() {
		return
	}
	if result := p.runs.Result(); result != nil && result != p.learnt {
		p.learnt = result
		p.learn(result.Proved())
	}
	if _, busy := p.core.Tasks.Activity(); busy || !p.needsUnaskedProof() {
		p.unasked.Drop()
	} else if !p.unasked.Busy() {
		p.startUnasked()
	}
}

func (p *Proof) startUnasked() {
	in, objective := p.core.Instance(), p.objective()
	p.core.Tasks.Start(&p.unasked, func(t *task.Task) func() {
		if !t.Sleep(unaskedDelay) {
			return func() {}
		}
		result, err := solver.Prove(t.Context(), in, objective, solver.ProofOptions{Budget: unaskedBudget, Workers: 1})
		return func() {
			p.tried[objective] = true
			if err == nil {
				p.learn(result.Proved())
			}
		}
	})
}

// learn keeps what adds to the shop's reference. A bound may be just the value of
// the result on screen.
func (p *Proof) learn(proved solver.Proved) {
	known := p.core.Shop.Reference(proved.Objective)
	if proved.Bound < known.LowerBound {
		proved.Bound, proved.Attained = known.LowerBound, false
	}
	shown := p.learnt
	if shown != nil && shown.Settings.Objective == proved.Objective && shown.BestRun().Value() == proved.Bound {
		proved.Attained = true
	}
	if known.With(&proved) != known {
		p.core.Shop.Learn(&proved)
	}
}

// Start searches until the optimum is proved, or the user stops it.
func (p *Proof) Start() {
	in, objective := p.core.Instance(), p.objective()
	var options solver.ProofOptions
	if result := p.runs.Result(); result != nil && result.Settings.Objective == objective {
		options.From, options.FromMachines = result.BestRun().Schedule, result.BestRun().Machines
	}
	p.found = nil
	p.core.Tasks.StartShown(&p.asked, "Proving", func(t *task.Task) func() {
		var firstGap int64
		options.Progress = func(partial *solver.Result) {
			if len(partial.Phases) == 0 {
				return
			}
			gap := partial.BestRun().Value() - partial.LowerBound
			firstGap = max(firstGap, gap, 1)
			done := 1 - float64(gap)/float64(firstGap)
			activity := task.Activity{Text: "Proving: " + phrase.Range(partial), Done: done}
			t.Report(func() {
				t.SetActivity(activity)
				p.learn(partial.Proved())
			})
		}
		result, err := solver.Prove(t.Context(), in, objective, options)
		return func() { p.finish(result, err) }
	})
}

func (p *Proof) finish(result *solver.Result, err error) {
	if err != nil {
		p.core.Fail("The proof cannot be run", err)
		return
	}
	p.found = result
	p.learn(result.Proved())
	if result.Optimal() {
		p.core.Say("Proved: the optimum is " + phrase.Optimum(result) + ".")
	} else {
		p.core.Say("The proof was stopped: the optimum is " + phrase.Optimum(result) + ".")
	}
}

// Offer returns what the headline has a button for. Its Act is nil if there is
// nothing to ask, as for a benchmark whose optimum is published.
func (p *Proof) Offer() core.Control {
	if !p.sliders.Compares() {
		return core.Control{}
	}
	result, found := p.runs.Result(), p.found
	switch {
	case result == nil || result.Settings.Objective != p.objective() || p.asked.Busy():
	case p.theoremUnused():
		return p.theoremOffer()
	case found != nil && found.Optimal() && beats(found, result):
		return core.Control{
			Label: "Show the optimum", Hint: "Put the schedule that the proof found on screen.",
			Act: func() { p.show(found) },
		}
	case p.sliders.Searches() && !p.optimumIsKnown() && !p.needsUnaskedProof():
		return core.Control{
			Label: "Prove it", Act: p.Start,
			Hint: "Search until the optimum is proved. That can take very long; Stop keeps the bound so far.",
		}
	}
	return core.Control{}
}

// theoremUnused reports whether another method than the chosen one is optimal here by a theorem.
func (p *Proof) theoremUnused() bool {
	method := p.core.Shop.Problem(p.objective()).Method
	return method != "" && method != p.sliders.Settings().Method
}

func (p *Proof) theoremOffer() core.Control {
	problem, optimal := p.core.Shop.Problem(p.objective()), "optimal"+p.core.Instance().Qualification()
	notation := solver.Problem{Notation: problem.Notation}.String()
	return core.Control{
		Label: "Solve by " + problem.Method.Title(),
		Hint:  notation + " needs no search: " + problem.By + " is " + optimal + ".",
		Act:   func() { p.sliders.SetMethod(problem.Method) },
	}
}

func beats(a, b *solver.Result) bool {
	return a.Settings.Objective == b.Settings.Objective && a.BestRun().Value() < b.BestRun().Value()
}

// Reset is part of [core.Part].
func (p *Proof) Reset() {
	p.unasked.Drop()
	p.asked.Drop()
	p.tried = map[instances.Objective]bool{}
	p.learnt, p.found = nil, nil
}

// SaveTo is part of [core.Part].
func (p *Proof) SaveTo(doc *labfile.Lab) {
	doc.Proved = p.core.Shop.Proved(p.objective())
	if p.learnt != nil {
		doc.Proved = p.core.Shop.Proved(p.learnt.Settings.Objective)
	}
}

// LoadFrom is part of [core.Part].
func (p *Proof) LoadFrom(doc *labfile.Lab) {
	if doc.Proved != nil && slices.Contains(p.core.Shop.Objectives(), doc.Proved.Objective) {
		p.learn(*doc.Proved)
	}
}
