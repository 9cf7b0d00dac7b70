package solver

import (
	"context"
	"slices"
	"time"

	"golang.org/x/sync/errgroup"

	"shoplab/instances"
	"shoplab/internal/workers"
	"shoplab/internal/workers/wire"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/workqueue"
)

// This file has both ends of a solve whose context holds a pool of workers, as it does in a browser.
// A method with one run is solved whole by one worker. The phases of the others are led
// from here, and their runs go to all workers.

func init() { workers.Register(serve) }

// A request is a worker's task. It has passed checkRequest, so the typed errors never travel.
type request struct {
	Instance     *instances.Instance
	Settings     Settings
	From         Schedule
	FromMachines instances.Assignment

	// Numbers are the runs to make of a phase, or nil for the whole solve.
	Numbers    []int
	Phase      int
	LowerBound int64
	Elite      []Run // of the phase before, without traces

	// For the whole solve.
	Workers       int
	WantsProgress bool
}

// resultNews answers a request for a whole solve. The result lacks what the request held.
type resultNews struct {
	Result Result
	Final  bool
}

// runNews answers a request for runs: one has ended, or else a share of it is done.
type runNews struct {
	Number int
	Share  float64
	Run    *Run
}

// readyWorkers returns how many workers can take a solve. A user's program is started from
// here, and a solve that has been stopped already is over sooner than it could be sent.
func readyWorkers(ctx context.Context, method Method) int {
	if method.has(runsProgram) {
		return 0
	}
	count := workers.From(ctx).Ready(ctx)
	if ctx.Err() != nil {
		return 0
	}
	return count
}

// call sends a request, and gives each reply to hear.
func call[News any](ctx context.Context, r request, hear func(News)) error {
	return workers.From(ctx).Call(ctx, wire.Encode(r), func(reply []byte) error {
		news, err := wire.Decode[News](reply)
		if err == nil {
			hear(news)
		}
		return err
	})
}

func solveRemotely(ctx context.Context, in *instances.Instance, settings Settings, options Options) (*Result, error) {
	r := request{
		Instance: in, Settings: settings, From: options.From, FromMachines: options.FromMachines,
		Workers: options.Workers, WantsProgress: options.Progress != nil,
	}
	var result *Result
	err := call(ctx, r, func(news resultNews) {
		result = &news.Result
		result.Instance, result.From, result.FromMachines = in, options.From, options.FromMachines
		if options.Progress != nil && (!news.Final || result.Complete()) {
			options.Progress(result)
		}
	})
	if err != nil {
		return nil, err
	}
	return result, nil
}

// coreForThePage is how long the last worker waits at the start of a solve, unless another runs out of work.
// The page paints several frames then, and without a graphics card it stalls if no core is free.
const coreForThePage = 300 * time.Millisecond

// runPhaseRemotely shares all the runs out at once, so that no worker waits while the page redraws.
func (s *search) runPhaseRemotely(ctx context.Context, phase int, elite *Elite) error {
	s.beginPhase(s.settings.Runs)
	r := request{
		Instance: s.result.Instance, Settings: s.settings, From: s.options.From, FromMachines: s.options.FromMachines,
		Phase: phase, LowerBound: s.result.LowerBound,
	}
	if elite != nil {
		r.Elite = slices.Clone(elite.members)
		for i := range r.Elite {
			r.Elite[i].Trace = nil
		}
	}
	group, ctx := errgroup.WithContext(ctx)
	queues := workqueue.Split(s.settings.Runs, s.remoteWorkers)
	spare, needSpare := context.WithTimeout(ctx, coreForThePage)
	defer needSpare()
	for i, queue := range queues {
		group.Go(func() error {
			defer needSpare()
			if isSpare := i > 0 && i == len(queues)-1; isSpare && phase == 0 {
				<-spare.Done()
			}
			for {
				if err := s.runQueue(ctx, r, queue); err != nil || ctx.Err() != nil || !queue.Steal() {
					return err
				}
			}
		})
	}
	return group.Wait()
}

// runQueue has a worker make the runs of a queue, and stops it short of any that were stolen meanwhile.
func (s *search) runQueue(ctx context.Context, r request, queue *workqueue.Queue) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	r.Numbers = queue.Numbers()
	return call(ctx, r, func(news runNews) {
		switch {
		case !queue.IsNext(news.Number):
		case news.Run == nil:
			s.advance(news.Number, news.Share)
		default:
			if left := queue.Done(); left == 0 {
				stop()
			}
			s.record(*news.Run)
		}
	})
}

// serve is the worker's end.
func serve(ctx context.Context, data []byte, reply func([]byte)) error {
	r, err := wire.Decode[request](data)
	if err != nil {
		return err
	}
	if r.Numbers == nil {
		return r.solve(ctx, func(news resultNews) { reply(wire.Encode(news)) })
	}
	r.makeRuns(ctx, func(news runNews) { reply(wire.Encode(news)) })
	return nil
}

func (r request) solve(ctx context.Context, tell func(resultNews)) error {
	send := func(result Result, final bool) {
		result.Instance, result.From, result.FromMachines = nil, nil, nil
		tell(resultNews{result, final})
	}
	options := Options{Workers: r.Workers, From: r.From, FromMachines: r.FromMachines}
	if r.WantsProgress {
		options.Progress = func(soFar *Result) {
			if !soFar.Complete() { // or else the result follows at once
				send(*soFar, false)
			}
		}
	}
	result, err := Solve(ctx, r.Instance, r.Settings, options)
	if err == nil {
		send(*result, true)
	}
	return err
}

func (r request) makeRuns(ctx context.Context, tell func(runNews)) {
	shop := general.NewShop(r.Instance, r.Settings.Objective)
	s := &search{
		shop: shop, settings: r.Settings, options: Options{From: r.From, FromMachines: r.FromMachines},
		result: Result{LowerBound: r.LowerBound},
	}
	var elite *Elite
	if r.Elite != nil {
		elite = newElite(ctx, shop, Phase{Runs: r.Elite}, 1)
	}
	makeRun := s.runMaker(ctx, r.Phase, elite)
	for _, number := range r.Numbers {
		told := time.Now()
		run, ok := makeRun(number, func(share float64) {
			if time.Since(told) >= reportEvery {
				told = time.Now()
				tell(runNews{Number: number, Share: share})
			}
		})
		if !ok {
			return
		}
		tell(runNews{Number: number, Run: &run})
	}
}
