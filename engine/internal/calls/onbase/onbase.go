// Package onbase estimates the load that a base's errors force on the blocks, and the life that is left with it.
//
// The elastic model gives each block's mean row load on a perfect base and on this one. The rise is added to the block's
// mean load by the maker's method, and the maker's formula gives the life.
package onbase

import (
	"raceway/engine/internal/family"
	"raceway/engine/internal/guide"
	"raceway/engine/internal/mechanics/survey"
	"raceway/engine/internal/model/axis"
	"raceway/engine/internal/model/finding"
	"raceway/engine/internal/model/sizing"
)

// Given reports whether an axis has an error that the estimate counts: readings, or P, S1 or S2, be it 0.
func Given(b *axis.Base) bool {
	const countedZeros = 1<<errorKinds - 1
	if b.Readings != nil {
		if read := survey.OfPass(&b.Readings.ReadingsPass); read.HasHeights() || read.HasSides() {
			return true
		}
	}
	return b.ParallelismUm > 0 || b.HeightAcrossUm > 0 || b.HeightAlongUm > 0 || b.Zeros&countedZeros != 0
}

// Of estimates the life on the axis's base of a guide that the sizer has sized.
func Of(sizer *guide.Sizer, sized *sizing.Result) (Result, error) {
	e, err := newEstimate(sizer, sized)
	if err != nil {
		return Result{}, err
	}
	entered, list := &e.job.Axis.Base, finding.List{Lang: e.job.Lang}
	r := Result{BaseGiven: Given(entered), Rigid: e.plate == nil, CatalogLifeKm: sized.LifeKm, CatalogLifeH: sized.LifeH,
		Uncertainty: e.model.Uncertainty, Caveat: e.caveat()}
	lying, err := e.baseOf(entered, &list)
	if err != nil {
		return Result{}, err
	}
	nominal := e.softer(1)
	worst := r.rate(nominal, lying)
	if parts, known := e.partsOf(sizer); known {
		// The parts may also be true.
		withParts := worstOf(append(nominal.onEach(lying.whole(parts), false), worst)...)
		r.WithParts = &LifeWithParts{nominal.lifeOf(withParts), parts[across], parts[along]}
		r.LifeShareWithParts = r.WithParts.LifeShare
	}
	if lying.read != nil {
		r.Errors = lying.errors(e.model.Pattern.BlockSpacingMm())
		r.Path, r.Stroke = nominal.follow(lying.read, worst)
	}
	if e.failed {
		return Result{}, finding.Reject(&family.NoBalance, "loads")
	}
	e.judge(&r, &list)
	r.Steps, r.Findings = nominal.steps(worst, &r), list.All()
	return r, nil
}

func newEstimate(sizer *guide.Sizer, sized *sizing.Result) (*estimate, error) {
	model, err := sizer.Elastic(sized)
	if err != nil {
		return nil, err
	}
	if err := sizer.Job.CheckElasticLoads(len(sized.Blocks)); err != nil {
		return nil, err
	}
	plate, err := plateOf(sizer.Job, model)
	return &estimate{job: sizer.Job, sized: sized, model: model, seats: seatsOf(model.Pattern), plate: plate}, err
}

func (e *estimate) baseOf(entered *axis.Base, list *finding.List) (b base, err error) {
	b = base{seats: &e.seats, typed: e.seats.possible(amounts{entered.ParallelismUm, entered.HeightAcrossUm, entered.HeightAlongUm})}
	if b.read, err = e.readBaseOf(entered.Readings, list); b.read != nil {
		for kind, covered := range b.read.covers {
			if covered {
				b.typed[kind] = 0
			}
		}
	}
	return b, err
}

// rate fills in the life with its range, and each error's and each block's share in it.
func (r *Result) rate(nominal *trial, lying base) (worst outcome) {
	own := nominal.onEach(lying.whole(amounts{}), true)
	worst = nominal.orLesser(lying, own)
	r.BaseLife, r.PeakRowLoadN = nominal.lifeOf(worst), peakOf(own)
	// Softer blocks nearly always lose less, but the range must hold the estimate also where they do not.
	shortest, longest := worst, worst
	for _, factor := range []float64{1 / r.Uncertainty, r.Uncertainty} {
		if other := nominal.softer(factor).on(worst.stops, false, nil); other.meanN > shortest.meanN {
			shortest = other
		} else if other.meanN < longest.meanN {
			longest = other
		}
	}
	r.Shortest, r.Longest = nominal.lifeOf(shortest), nominal.lifeOf(longest)
	for kind, share := range [errorKinds]**float64{&r.Shares.Parallelism, &r.Shares.HeightAcross, &r.Shares.HeightAlong} {
		if nominal.seats.has[kind] {
			*share = nominal.lifeOf(worstOf(nominal.onEach(lying.only(kind), false)...)).LifeShare
		}
	}
	for block, addedN := range worst.addedN {
		r.Blocks = append(r.Blocks, BlockOnBase{addedN, sizing.Bounded(nominal.model.LifeKm(nominal.sized.Blocks[block].MeanN + addedN))})
	}
	return worst
}

// partsOf returns the most that the parts differ in height. Along a rail that is ΔH, also where the pairing check holds
// the base alone against a limit of ours. The variation in width adds nothing: the second rail's blocks find their
// place before they are bolted.
func (e *estimate) partsOf(sizer *guide.Sizer) (parts amounts, known bool) {
	if e.sized.Guide.Model == "" {
		return parts, false
	}
	allowed, err := guide.Allowances(sizer.Catalog, e.job.Axis, &finding.List{Silent: true})
	return e.seats.possible(amounts{across: allowed.PartsAcrossUm, along: allowed.PairHeightUm}), err == nil && allowed.PairHeightUm > 0
}
