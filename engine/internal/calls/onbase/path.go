package onbase

import (
	"math"
	"slices"

	"raceway/engine/internal/mechanics/elastic"
)

// follow returns the path of the axis's point over the rails that were read, and the curves along the stroke.
func (t *trial) follow(read *readBase, onBase outcome) (*PointPath, *StrokeCurves) {
	rigid, probe := elastic.NewTable(t.model.Figures.Block(), t.seats.points, nil), t.job.Probe()
	poses, found := rigid.Follow(&t.job.Cycle().Weight, read.stops)
	perfect := t.travel(t.seats.perfect(false), true, nil)
	if t.failed = t.failed || !found; t.failed {
		return nil, nil
	}
	c := &StrokeCurves{PerfectRowLoadN: perfect.PeakN[0], RowLoadN: make([][]float64, len(t.seats.points))}
	start := poses[0]
	first, last := probe.Movement(start), probe.Movement(poses[len(poses)-1])
	for stop, pose := range poses {
		moved, travelled, positionMm := probe.Movement(pose), read.stops[stop].Travelled, read.positionMm(stop)
		c.PositionMm, c.AtMm = append(c.PositionMm, positionMm), append(c.AtMm, read.MiddleMm()+positionMm)
		c.SideUm = append(c.SideUm, toNano(moved[1]-first[1]-travelled*(last[1]-first[1])))
		c.HeightUm = append(c.HeightUm, toNano(moved[2]-first[2]-travelled*(last[2]-first[2])))
		c.RollUrad = append(c.RollUrad, toNano(1000*(pose.RollMrad-start.RollMrad)))
		c.PitchUrad = append(c.PitchUrad, toNano(1000*(pose.PitchMrad-start.PitchMrad)))
		c.YawUrad = append(c.YawUrad, toNano(1000*(pose.YawMrad-start.YawMrad)))
		for block, rowN := range onBase.PeakN[stop] {
			c.RowLoadN[block] = append(c.RowLoadN[block], rowN)
		}
	}
	return &PointPath{probe.AtMm, rangeOf(c.SideUm), rangeOf(c.HeightUm), rangeOf(c.RollUrad), rangeOf(c.PitchUrad), rangeOf(c.YawUrad)}, c
}

// toNano rounds µm or µrad to a thousandth, so that a straight path does not plot as the solver's noise.
func toNano(value float64) float64 { return math.Round(1000*value) / 1000 }

func rangeOf(curve []float64) float64 { return slices.Max(curve) - slices.Min(curve) }
