package onbase

import (
	"math"

	"raceway/engine/internal/family"
	"raceway/engine/internal/mechanics/elastic"
	"raceway/engine/internal/model/finding"
	"raceway/engine/internal/model/sizing"
)

// solverError is the share of a row load to which the solver finds it, with a margin. A smaller rise is no added load.
const solverError = 2e-5

// estimate is a sized guide under its table, to be tried on bases.
type estimate struct {
	job   *family.Job
	sized *sizing.Result
	model *family.Elastic
	seats seats
	// plate is nil for a rigid table.
	plate *elastic.Plate
	// failed is set once a balance was not found, after which no figure holds.
	failed bool
}

// trial is the table with blocks of one stiffness.
type trial struct {
	*estimate
	table *elastic.Table
	// perfectN has each block's mean row load on a perfect base.
	perfectN []float64
}

// softer prepares a trial with δ0 times a factor.
func (e *estimate) softer(factor float64) *trial {
	t := &trial{estimate: e, table: elastic.NewTable(e.model.Figures.Block().Softer(factor), e.seats.points, e.plate)}
	t.perfectN = t.travel(e.seats.perfect(false), false, nil).MeanN
	return t
}

func (t *trial) travel(stops []elastic.Stop, withPeaks bool, trail *elastic.Trail) elastic.RowLoads {
	if !t.failed {
		if loads, found := t.table.Travel(t.job.Cycle(), stops, t.model.Exponent, withPeaks, trail); found {
			return loads
		}
	}
	t.failed = true
	return elastic.RowLoads{MeanN: make([]float64, len(t.seats.points))}
}

// outcome is how the guide fares on a base that lies one way.
type outcome struct {
	stops []elastic.Stop
	elastic.RowLoads
	addedN []float64
	// limiting is the block with the largest mean load, meanN, with the added load in it.
	limiting int
	meanN    float64
}

func (t *trial) on(stops []elastic.Stop, withPeaks bool, trail *elastic.Trail) outcome {
	return t.outcomeOf(stops, t.travel(stops, withPeaks, trail))
}

// outcomeOf adds to each block's mean load by the maker's method what its mean row load rises by. A fall counts as 0.
func (t *trial) outcomeOf(stops []elastic.Stop, loads elastic.RowLoads) outcome {
	o := outcome{stops: stops, RowLoads: loads, addedN: make([]float64, len(t.perfectN))}
	for block, perfectN := range t.perfectN {
		if riseN := o.MeanN[block] - perfectN; riseN > solverError*(perfectN+1) {
			o.addedN[block] = riseN
		}
		meanN := t.sized.Blocks[block].MeanN + o.addedN[block]
		if clearlyAbove(meanN, o.meanN) {
			o.limiting = block
		}
		o.meanN = max(o.meanN, meanN)
	}
	return o
}

// clearlyAbove keeps loads that are equal but for rounding from swapping places between processors.
func clearlyAbove(a, b float64) bool { return a > b*(1+1e-9) }

// onEach returns the outcome for each way that a base may lie.
func (t *trial) onEach(ways [][]elastic.Stop, withPeaks bool) []outcome {
	outcomes := make([]outcome, len(ways))
	for i, stops := range ways {
		outcomes[i] = t.on(stops, withPeaks, nil)
	}
	return outcomes
}

// worstOf returns the outcome with the shortest life, and the first of equals.
func worstOf(outcomes ...outcome) outcome {
	worst := 0
	for i := range outcomes {
		if clearlyAbove(outcomes[i].meanN, outcomes[worst].meanN) {
			worst = i
		}
	}
	return outcomes[worst]
}

// peakOf returns the largest row load in outcomes that have peaks.
func peakOf(outcomes []outcome) (peakN float64) {
	for i := range outcomes {
		for _, blocks := range outcomes[i].PeakN {
			for _, rowN := range blocks {
				peakN = max(peakN, rowN)
			}
		}
	}
	return peakN
}

func (e *estimate) lifeOf(o outcome) BaseLife {
	lifeKm := e.model.LifeKm(o.meanN)
	worded := e.job.Outcome(lifeKm, math.Inf(1))
	life := BaseLife{LifeKm: worded.LifeKm, LifeH: worded.LifeH, AddedLoadN: o.addedN[o.limiting], LimitingBlock: o.limiting}
	if catalogKm := e.sized.LifeKm; catalogKm != nil && *catalogKm > 0 {
		life.LifeShare = new(lifeKm / *catalogKm)
	}
	return life
}

// plateOf returns the axis's table, or nil for a rigid one.
func plateOf(job *family.Job, model *family.Elastic) (plate *elastic.Plate, err error) {
	switch table := job.Axis.Table; {
	case table.ThicknessMm == nil:
	case model.HeightMm == 0:
		err = finding.Reject(&needsHeight, "guide.ratings.heightMm")
	default:
		plate = &elastic.Plate{ModulusGpa: table.Material.ModulusGpa(), ThicknessMm: *table.ThicknessMm, BlockHeightMm: model.HeightMm}
	}
	return plate, err
}

// Messages.
var (
	needsHeight = finding.Text{Code: finding.MissingRating,
		EN: "How the table bends depends on the block’s height, which is not known. Enter it with the block’s own ratings, or leave out the table’s thickness.",
		ZH: "工作台的弯曲与滑块高度有关，而该高度未知。请在自定义额定值中输入，或不填工作台厚度。"}
)
