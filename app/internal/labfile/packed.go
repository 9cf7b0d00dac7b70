package labfile

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

const (
	// maxTracePoints is for a whole file: some 250 results of 100 runs.
	maxTracePoints = 4_000_000
	pointSize      = 6 * 8
)

// A packedResult has its traces apart, since as JSON they would be nine tenths
// of a lab file and of the time to write it.
type packedResult struct {
	solver.Result
	// Lengths has the number of points of each run's trace, phase after phase.
	Lengths []int `json:"trace_lengths"`
	// Traces is gzip of six little-endian 64-bit numbers a point, in the order of
	// [solver.TracePoint]: three integers and three floats.
	Traces []byte `json:"traces"`
	// Bounds has each point's bound, for a method that proves any.
	Bounds []int64 `json:"trace_bounds,omitempty"`
}

func pack(result *solver.Result) packedResult {
	p := packedResult{Result: *result}
	p.Phases = slices.Clone(p.Phases)
	var raw []byte
	for i := range p.Phases {
		runs := slices.Clone(p.Phases[i].Runs)
		for r, run := range runs {
			for _, t := range run.Trace {
				for _, word := range [...]uint64{
					uint64(t.Iteration), uint64(t.Current), uint64(t.Best),
					math.Float64bits(t.T), math.Float64bits(t.Taken), math.Float64bits(t.Penalty),
				} {
					raw = binary.LittleEndian.AppendUint64(raw, word)
				}
				if result.Settings.Method.Proves() {
					p.Bounds = append(p.Bounds, t.Bound)
				}
			}
			p.Lengths, runs[r].Trace = append(p.Lengths, len(run.Trace)), nil
		}
		p.Phases[i].Runs = runs
	}
	p.Traces = compress(raw)
	return p
}

func (p packedResult) points() int {
	var points int
	for _, length := range p.Lengths {
		points += length
	}
	return points
}

var errTraces = errors.New("the traces do not fit the runs")

// unpack takes the points that it reads off room.
func (p packedResult) unpack(in *instances.Instance, room *int) (*solver.Result, error) {
	for _, length := range p.Lengths {
		*room -= length
		if length < 0 || *room < 0 {
			return nil, errTraces
		}
	}
	raw, err := decompress(p.Traces, p.points()*pointSize+1)
	if err != nil || len(raw) != p.points()*pointSize || p.Bounds != nil && len(p.Bounds) != p.points() {
		return nil, errTraces
	}
	next := func() uint64 {
		word := binary.LittleEndian.Uint64(raw)
		raw = raw[8:]
		return word
	}
	for _, phase := range p.Phases {
		if len(p.Lengths) < len(phase.Runs) {
			return nil, errTraces
		}
		for r := range phase.Runs {
			trace := slices.Grow([]solver.TracePoint(nil), p.Lengths[r])
			for range p.Lengths[r] {
				trace = append(trace, solver.TracePoint{
					Iteration: int(next()), Current: int64(next()), Best: int64(next()),
					T: math.Float64frombits(next()), Taken: math.Float64frombits(next()),
					Penalty: math.Float64frombits(next()),
				})
				if len(p.Bounds) > 0 {
					trace[len(trace)-1].Bound, p.Bounds = p.Bounds[0], p.Bounds[1:]
				}
			}
			phase.Runs[r].Trace = trace
		}
		p.Lengths = p.Lengths[len(phase.Runs):]
	}
	p.Instance = in
	return &p.Result, nil
}

func compress(raw []byte) []byte {
	// Neither the level nor writing to memory can fail.
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestSpeed)
	_, _ = w.Write(raw)
	_ = w.Close()
	return packed.Bytes()
}

// decompress returns at most limit bytes.
func decompress(packed []byte, limit int) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.LimitReader(r, int64(limit)))
}
