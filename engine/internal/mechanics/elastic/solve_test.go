package elastic

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"raceway/engine/internal/model/axis"
	"raceway/engine/internal/model/duty"
)

func anyBlock(t *rapid.T) Block {
	figures := plain(rapid.SampledFrom([]Contact{Balls, Rollers}).Draw(t, "contact"))
	figures.PreloadN = rapid.SampledFrom([]float64{0, 0, 200, 3000}).Draw(t, "preload")
	figures.ClearanceUm = rapid.SampledFrom([]float64{0, 7}).Draw(t, "clearance")
	return figures.Block()
}

func anyPoints(t *rapid.T) (points []axis.Point) {
	for _, cell := range rapid.SliceOfNDistinct(rapid.IntRange(0, 24), 1, 9, rapid.ID).Draw(t, "cells") {
		points = append(points, axis.Point{XMm: float64(cell%5)*210 - 100, YMm: float64(cell/5)*170 - 250})
	}
	return points
}

// sparse draws 0 often, since loads along one direction leave a table without preload slack in the others.
func sparse(t *rapid.T, scale float64) float64 {
	return scale * float64(rapid.IntRange(0, 1).Draw(t, "acts")*rapid.IntRange(-100, 100).Draw(t, "percent")) / 100
}

// carried adds up what the blocks carry, about the origin: by slices along each row, apart from the solver's integrals.
func carried(b Block, points []axis.Point, pose Pose, base []Misplacement) (sum [ways]float64, largestN float64) {
	const slices = 400
	for i, p := range points {
		v := pose.SideUm + pose.YawMrad*p.XMm - base[i].SideUm
		w := pose.LiftUm + pose.RollMrad*p.YMm - pose.PitchMrad*p.XMm - base[i].HeightUm
		for _, signs := range [][2]float64{{1, 1}, {1, -1}, {-1, 1}, {-1, -1}} {
			s, t := signs[0], signs[1]
			for slice := range slices {
				xi := b.RowMm * ((float64(slice)+0.5)/slices - 0.5)
				squeeze := b.RestSqueezeUm + t*(v+(pose.YawMrad-base[i].YawMrad)*xi) - s*(w-(pose.PitchMrad-base[i].PitchMrad)*xi) + s*t*b.LeverMm*pose.RollMrad
				r := b.StaticN * math.Pow(max(squeeze, 0)/b.FullSqueezeUm, float64(b.Contact))
				fy, fz, x := t*r/2/slices, -s*r/2/slices, p.XMm+xi
				sum = [ways]float64{sum[side] + fy, sum[lift] + fz, sum[roll] + (fz*p.YMm+s*fy*b.LeverMm)/1000, sum[pitch] - fz*x/1000, sum[yaw] + fy*x/1000}
				largestN = max(largestN, r)
			}
		}
	}
	return sum, largestN
}

func TestBlockForcesBalanceTheLoads(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		block, points := anyBlock(t), anyPoints(t)
		scale := rapid.SampledFrom([]float64{0, 300, 30000}).Draw(t, "scale")
		wrench := duty.Wrench{ForceN: [3]float64{0, sparse(t, scale), sparse(t, scale)},
			MomentNm: [3]float64{sparse(t, scale/10), sparse(t, scale/10), sparse(t, scale/10)}}
		base := make([]Misplacement, len(points))
		base[0] = Misplacement{sparse(t, 30), sparse(t, 30), sparse(t, 0.1), sparse(t, 0.1)}
		poses, found := NewTable(block, points, nil).Follow(&wrench, []Stop{{Under: base}})
		require.True(t, found)
		sum, largestN := carried(block, points, poses[0], base)
		want := []float64{wrench.ForceN[1], wrench.ForceN[2], wrench.MomentNm[0], wrench.MomentNm[1], wrench.MomentNm[2]}
		assert.InDeltaSlice(t, want, sum[:], 1e-3*largestN+0.01)
	})
}

// A wrong stiffness still leads to the balance, but the last step there is taken unchecked.
func TestTheStiffnessIsHowTheForcesGrow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		table := NewTable(anyBlock(t), anyPoints(t), rapid.SampledFrom([]*Plate{nil, {70, 8, 30}}).Draw(t, "plate"))
		var s state
		// Units in which each unknown shifts the blocks by about 1 µm.
		var unit vector
		for i := range table.unknowns {
			unit[i] = 1 / math.Sqrt(table.reach[i]+1e-9)
			s.at[i] = unit[i] * (sparse(t, 20) + math.Sqrt(float64(2+i)))
		}
		table.evaluate(&s, nil)
		const step = 1e-5
		for i := range table.unknowns {
			ahead, behind := s, s
			ahead.at[i] += step * unit[i]
			behind.at[i] -= step * unit[i]
			table.evaluate(&ahead, nil)
			table.evaluate(&behind, nil)
			for j := range i + 1 {
				want := (ahead.force[j] - behind.force[j]) / (2 * step) * unit[j]
				assert.InDelta(t, want, s.stiffness[i][j]*unit[i]*unit[j], 1e-3*(s.stiffness[side][side]+math.Abs(want)+1), "%d by %d", j, i)
			}
		}
	})
}

func TestATrailLeadsToTheSameLoads(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		points := anyPoints(t)
		table, cycle := NewTable(anyBlock(t), points, rapid.SampledFrom([]*Plate{nil, {210, 25, 30}}).Draw(t, "plate")), &Cycle{}
		for range 2 {
			cycle.Loads = append(cycle.Loads, Load{Share: 0.5, Wrench: duty.Wrench{ForceN: [3]float64{0, sparse(t, 900), -500},
				MomentNm: [3]float64{sparse(t, 50), sparse(t, 50), sparse(t, 50)}}})
		}
		side, height := sparse(t, 1), sparse(t, 1)
		var trail Trail
		for _, um := range []float64{1, 2, 4, 8, 30, 19, 24.5} {
			stops := []Stop{{Share: 0.5, Under: make([]Misplacement, len(points))}, {Share: 0.5, Under: make([]Misplacement, len(points))}}
			stops[0].Under[0], stops[1].Under[0] = Misplacement{HeightUm: um * height}, Misplacement{SideUm: um * side, HeightUm: um * height}
			want, _ := table.Travel(cycle, stops, 3, false, nil)
			got, found := table.Travel(cycle, stops, 3, false, trail.To(um))
			require.True(t, found)
			assert.InDeltaSlice(t, want.MeanN, got.MeanN, 1e-3*slices.Max(want.MeanN), "%v µm", um)
		}
	})
}

func TestATrailExpectsTheParabolaThroughItsLastThreeStands(t *testing.T) {
	var trail Trail
	for _, size := range []float64{9, 1, 2, 4} {
		trail.To(size).keep(&vector{side: min(size*size, 50), twist: 7})
	}
	var at vector
	trail.To(5).expect(&at)
	assert.InDeltaSlice(t, []float64{25, 7}, []float64{at[side], at[twist]}, 1e-12)
}

func TestABalanceIsFoundFromAFeatherToAWreck(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		points := anyPoints(t)
		plate := rapid.SampledFrom([]*Plate{nil, {70, 0.1, 30}, {210, 25, 30}, {210, 1e4, 30}}).Draw(t, "plate")
		cycle := &Cycle{}
		for range 3 {
			scale := math.Pow(10, float64(rapid.IntRange(-4, 8).Draw(t, "decades")))
			cycle.Loads = append(cycle.Loads, Load{Share: 0.3, Wrench: duty.Wrench{ForceN: [3]float64{0, sparse(t, scale), sparse(t, scale)},
				MomentNm: [3]float64{sparse(t, scale), sparse(t, scale), sparse(t, scale)}}})
		}
		base, errorUm := make([]Misplacement, len(points)), rapid.SampledFrom([]float64{3, 300, 1e6}).Draw(t, "error")
		base[0] = Misplacement{SideUm: sparse(t, errorUm), HeightUm: sparse(t, errorUm)}
		_, found := NewTable(anyBlock(t), points, plate).Travel(cycle, []Stop{{Share: 1, Under: base}}, 3, true, nil)
		assert.True(t, found)
	})
}

func TestALoadThatReversesCrossesTheWholePlay(t *testing.T) {
	figures := plain(Balls)
	figures.ClearanceUm = 7
	table := NewTable(figures.Block(), []axis.Point{{}}, nil)
	up, down := duty.Wrench{ForceN: [3]float64{0, 0, 40}}, duty.Wrench{ForceN: [3]float64{0, 0, -40}}
	// A thousandth of C0 squeezes by a hundredth of δ0 = 100 µm, on either side of the play.
	for _, weight := range []duty.Wrench{down, {}} {
		d, found := table.Deflect(&Cycle{Weight: weight, Loads: []Load{{Wrench: up, Ordinary: true}, {Wrench: down, Ordinary: true}}}, &Probe{})
		require.True(t, found)
		assert.InDelta(t, 1+7+1, d.Um, 1e-3, "under a weight of %v", weight)
	}
}
