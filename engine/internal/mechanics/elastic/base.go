package elastic

import (
	"raceway/engine/internal/mechanics/life"
	"raceway/engine/internal/model/duty"
)

// Stop is one place of the table along its stroke.
type Stop struct {
	// Travelled is the part of the stroke behind it, and Share the part that it stands for. One without any counts for the peak alone.
	Travelled, Share float64
	// Under has the rail under each block.
	Under []Misplacement
}

// RowLoads are what the blocks carry on a base.
type RowLoads struct {
	// MeanN has each block's mean row load.
	MeanN []float64
	// PeakN has, for each stop and block, the largest row load in any phase. It is nil unless it was asked for.
	PeakN [][]float64
}

// Travel runs a cycle over a base. A block's mean is by distance, with each phase averaged over the whole stroke:
//
//	rm = (Σ r^p · share of the phase · share of the stop)^(1/p)
//
// A trail must have had the same cycle, shares of the stops and withPeaks in each travel.
func (t *Table) Travel(cycle *Cycle, stops []Stop, p life.Exponent, withPeaks bool, trail *Trail) (loads RowLoads, found bool) {
	loads.MeanN = make([]float64, len(t.places))
	// expected has, for each load, where the table stood at the stop before, unless the trail knows better.
	expected := make([]vector, len(cycle.Loads))
	var guess state
	for _, stop := range stops {
		var peaks []float64
		if withPeaks {
			peaks = make([]float64, len(t.places))
			loads.PeakN = append(loads.PeakN, peaks)
		}
		// The base moves the table about alike under every load, so one solution tells where to start the next.
		var change vector
		for i := range cycle.Loads {
			share := stop.Share * cycle.Loads[i].Share
			if share == 0 && !withPeaks {
				continue
			}
			trail.expect(&expected[i])
			for k := range change {
				guess.at[k] = expected[i][k] + change[k]
			}
			at, found := t.balanceOn(&guess, &cycle.Loads[i].Wrench, stop.Under)
			if !found {
				return loads, false
			}
			for k := range change {
				change[k] = at[k] - expected[i][k]
			}
			expected[i] = at
			trail.keep(&at)
			for block := range loads.MeanN {
				rowN := t.rowLoadN(block, &at, stop.Under)
				if loads.MeanN[block] += share * p.Raise(rowN); withPeaks && rowN > peaks[block] {
					peaks[block] = rowN
				}
			}
		}
	}
	for block, sum := range loads.MeanN {
		loads.MeanN[block] = p.Root(sum)
	}
	return loads, true
}

// Follow returns the pose of a rigid table at each stop, under one load.
func (t *Table) Follow(load *duty.Wrench, stops []Stop) (poses []Pose, found bool) {
	var guess state
	poses = make([]Pose, len(stops))
	for i, stop := range stops {
		if guess.at, found = t.balanceOn(&guess, load, stop.Under); !found {
			return nil, false
		}
		poses[i] = t.poseOf(&guess.at)
	}
	return poses, true
}

func (t *Table) balanceOn(guess *state, wrench *duty.Wrench, base []Misplacement) (at vector, found bool) {
	load := t.loadOf(wrench)
	t.evaluate(guess, base)
	return t.balance(guess, &load, base)
}
