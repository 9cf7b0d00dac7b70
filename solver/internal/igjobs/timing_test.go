package igjobs

import (
	"math/rand/v2"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/ig"
	"shoplab/solver/internal/sequencetest"
)

var knownParts = instances.Parts{Releases: true, DueDates: true, Weights: true, MachineReleases: true}

// underEachSum returns a shop under each objective that is a sum.
func underEachSum(in *instances.Instance) (shops []*general.Shop) {
	for _, objective := range in.Objectives() {
		if objective.Sum() {
			shops = append(shops, general.NewShop(in, objective))
		}
	}
	return shops
}

func TestTheScheduleFollowsTheTimingRule(t *testing.T) {
	for seed := range uint64(100) {
		for _, shop := range underEachSum(shoptest.Small(seed, 30, knownParts)) {
			w := newWalk(shop, ig.Options{Seed: seed}, 0)
			w.begin(shop.Interleaved(rand.New(rand.NewPCG(seed, 0))), 1)
			for range 3 {
				for _, job := range w.destroy() {
					if !w.insert(job, never) {
						t.Fatalf("seed %d: job %d finds no place", seed, job)
					}
				}
				solution := general.Solution{Sequence: w.sequence, Machine: shop.Machine}
				if want := sequencetest.Value(t, shop.Instance, shop, solution); w.value != want {
					t.Fatalf("seed %d, %s: the value is %d, want %d", seed, shop.Objective, w.value, want)
				}
				want := sequencetest.ByRule(t, shop, solution).Ends
				for _, o := range w.sequence {
					if w.end[o] != want[o] {
						t.Fatalf("seed %d: operation %d ends at %d, want %d", seed, o, w.end[o], want[o])
					}
				}
			}
		}
	}
}
