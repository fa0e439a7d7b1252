package elastic

import (
	"math"

	"raceway/engine/internal/model/axis"
	"raceway/engine/internal/model/duty"
)

// A plate's modes follow the rigid table's five unknowns.
const (
	stretch = ways + iota
	bow
	twist
	mostUnknowns
)

// vector has an entry for each unknown: v, w, α, β and γ at the blocks' centroid, then σ, κ and τ.
type vector [mostUnknowns]float64

// poisson is ν, for all three metals.
const poisson = 0.3

// Plate is a table that bends, as a solid plate on blocks of a height.
type Plate struct{ ModulusGpa, ThicknessMm, BlockHeightMm float64 }

// Misplacement is how far the rail under a block is out of place. Pitch is −dh/dx, and yaw d side/dx.
type Misplacement struct{ SideUm, HeightUm, PitchMrad, YawMrad float64 }

// inPlace is a rail without errors.
var inPlace Misplacement

// Table is a table on equal blocks.
type Table struct {
	block    Block
	centre   axis.Point
	unknowns int
	places   []place
	// springs are the second derivatives of the plate's own energy.
	springs vector
	// reach is the mean square of the shifts that a unit of each unknown gives. It puts all unknowns in µm.
	reach vector
}

// NewTable sets a table on at least one block. It is rigid where the plate is nil. The block at (x, y) from the centroid
// moves by v + γ·x and w + α·y − β·x. A plate adds three modes, on which the loads do no work:
//
//	stretch σ    v = σ·y                                         E·t·A·σ² / 2
//	bow κ        v = κ·e·y, w = κ·(y² − mean y²) / 2, α = κ·y    D·A·κ² / 2
//	twist τ      w = τ·x·y, α = τ·x, β = −τ·y                    D·(1 − ν)·A·τ²
//
// with D = E·t³ / (12·(1 − ν²)), A = max(span in y, L) · (span in x + L) and e = (t + block height) / 2.
func NewTable(block Block, points []axis.Point, plate *Plate) *Table {
	t := &Table{block: block, unknowns: ways, places: make([]place, len(points))}
	count := float64(len(points))
	for _, p := range points {
		t.centre.XMm, t.centre.YMm = t.centre.XMm+p.XMm/count, t.centre.YMm+p.YMm/count
	}
	for i, p := range points {
		t.places[i] = place{x: p.XMm - t.centre.XMm, y: p.YMm - t.centre.YMm, lever: block.LeverMm, half: block.RowMm / 2}
	}
	if plate != nil {
		t.bend(points, plate)
	}
	for i := range t.places {
		t.places[i].addReach(&t.reach, 1/count)
	}
	return t
}

func (t *Table) bend(points []axis.Point, plate *Plate) {
	low, high, meanYY := points[0], points[0], 0.0
	for _, p := range points {
		low, high = axis.Point{XMm: min(low.XMm, p.XMm), YMm: min(low.YMm, p.YMm)}, axis.Point{XMm: max(high.XMm, p.XMm), YMm: max(high.YMm, p.YMm)}
		meanYY += (p.YMm - t.centre.YMm) * (p.YMm - t.centre.YMm) / float64(len(points))
	}
	thickness, rowMm := plate.ThicknessMm, t.block.RowMm
	area, arm := max(high.YMm-low.YMm, rowMm)*(high.XMm-low.XMm+rowMm), (thickness+plate.BlockHeightMm)/2
	rigidity := plate.ModulusGpa * thickness * thickness * thickness / (12 * (1 - poisson*poisson))
	t.unknowns = mostUnknowns
	t.springs[stretch], t.springs[bow], t.springs[twist] = plate.ModulusGpa*thickness*area, rigidity*area, 2*rigidity*(1-poisson)*area
	for i := range t.places {
		p := &t.places[i]
		p.sideByBow, p.liftByBow = arm*p.y, (p.y*p.y-meanYY)/2
	}
}

// loadOf returns the work that a wrench does on a unit of each unknown.
func (t *Table) loadOf(w *duty.Wrench) vector {
	fy, fz := w.ForceN[1], w.ForceN[2]
	return vector{fy, fz, 1000*w.MomentNm[0] - t.centre.YMm*fz, 1000*w.MomentNm[1] + t.centre.XMm*fz, 1000*w.MomentNm[2] - t.centre.XMm*fy}
}

// shiftOf sets how a block stands against its rail. A nil base is a perfect one.
func (t *Table) shiftOf(q *shift, block int, u *vector, base []Misplacement) {
	out := &inPlace
	if base != nil {
		out = &base[block]
	}
	t.places[block].shiftOf(q, u, out)
}

// rowLoadN returns a block's row load: the largest r at the ends of its four rows.
func (t *Table) rowLoadN(block int, u *vector, base []Misplacement) float64 {
	var q shift
	t.shiftOf(&q, block, u, base)
	return t.block.rowLoadN(t.block.peakSqueezeUm(&q))
}

// sizeUm returns about how far a change of the unknowns shifts a block.
func (t *Table) sizeUm(change *vector) float64 {
	sum := 0.0
	for i := range t.unknowns {
		sum += t.reach[i] * change[i] * change[i]
	}
	return math.Sqrt(sum)
}

// state is the table in one position, with the derivatives of its energy there.
type state struct {
	at, force vector
	// stiffness is the lower triangle of the second derivatives, or once factored their L·D·Lᵀ.
	stiffness [mostUnknowns]vector
	// slack is set, once factored, where some movement meets no stiffness.
	factored, slack bool
	// squeezeUm is the largest δ of any block, or 0.
	squeezeUm float64
}

// evaluate works out the rest of a state from its position.
func (t *Table) evaluate(s *state, base []Misplacement) {
	*s = state{at: s.at}
	var q, force shift
	var stiffness [ways]shift
	for block := range t.places {
		t.shiftOf(&q, block, &s.at, base)
		t.block.resist(&q, &force, &stiffness)
		if squeeze := t.block.peakSqueezeUm(&q); squeeze > s.squeezeUm {
			s.squeezeUm = squeeze
		}
		t.places[block].addForce(&s.force, &force)
		t.places[block].addStiffness(&s.stiffness, &stiffness, t.unknowns)
	}
	for i := ways; i < t.unknowns; i++ {
		s.force[i] += t.springs[i] * s.at[i]
		s.stiffness[i][i] += t.springs[i]
	}
}
