package onbase

import (
	"slices"

	"raceway/engine/internal/mechanics/elastic"
)

const (
	// The errors are tried on a ladder of sizes. Its first rung is 0, and each is the one below times rungFactor, plus rungStepUm.
	rungFactor, rungStepUm = 1.12, 0.5
	// halvings narrows the two rungs around the typed errors to a 32nd of their distance.
	halvings = 5
	// heldPreloads is the mean row load, in preloads, up to which no row is near lifting off. That comes at 2.8.
	heldPreloads = 2
)

// orLesser returns the worst outcome of typed errors up to those given. own has theirs, for each choice of signs.
//
// A typed figure is the largest along the stroke, so the table meets smaller errors too. Where rows come free those can be
// worse: a growing error first loads a block, and then lifts its share onto others.
func (t *trial) orLesser(lying base, own []outcome) outcome {
	typedUm := t.sizeUm(lying.typed)
	if slices.Max(t.perfectN) < heldPreloads*t.model.Figures.PreloadN || lying.read != nil || typedUm == 0 {
		return worstOf(own...)
	}
	perfect := t.outcomeOf(t.seats.perfect(false), elastic.RowLoads{MeanN: t.perfectN})
	climbed, knownN := make([]outcome, len(own)), 0.0
	for i, signed := range signings(lying.typed) {
		climbed[i] = t.climb(signed, typedUm, perfect, own[i], knownN)
		knownN = max(knownN, climbed[i].meanN)
	}
	return worstOf(climbed...)
}

// climb returns the worst outcome as errors of given signs grow from none to their typed size, whose outcome is own.
//
// The sizes tried are the same however far the errors are scaled, and each outcome is held between those of its
// neighbours. So life never rises with the errors, and is the model's own wherever that falls steadily.
// The halving ends early where these signs cannot pass knownN, the mean load that others have reached.
func (t *trial) climb(typed amounts, typedUm float64, perfect, own outcome, knownN float64) outcome {
	stops := t.seats.perfect(typed[parallelism] != 0)
	var trail elastic.Trail
	scaledTo := func(um float64) outcome {
		errors := typed
		for kind := range errors {
			errors[kind] = um * (typed[kind] / typedUm)
		}
		return t.on(t.seats.laidOver(stops, errors), false, trail.To(um))
	}
	var belowUm, aboveUm float64
	below, above := perfect, perfect
	for aboveUm < typedUm {
		belowUm, below = aboveUm, above
		aboveUm = belowUm*rungFactor + rungStepUm
		above = worstOf(below, scaledTo(aboveUm))
	}
	between := func(o outcome) outcome {
		if clearlyAbove(o.meanN, above.meanN) {
			return above
		}
		return worstOf(o, below)
	}
	for i := 0; i < halvings && clearlyAbove(above.meanN, knownN); i++ {
		if middleUm := (belowUm + aboveUm) / 2; middleUm < typedUm {
			belowUm, below = middleUm, between(scaledTo(middleUm))
		} else {
			aboveUm, above = middleUm, between(scaledTo(middleUm))
		}
	}
	return between(own)
}

// sizeUm returns the largest of the errors, by how hard they press the rows. Each of four blocks yields by a quarter of S2.
// But a table on two rails tilts with S1, which only rolls the blocks, by ρ·S1 / rail spacing at their rows.
func (t *trial) sizeUm(errors amounts) float64 {
	if pattern := &t.model.Pattern; len(pattern.Rails) == 2 {
		errors[across] *= min(1, 4*t.model.Figures.Block().LeverMm/pattern.RailSpacingMm())
	}
	return max(errors[parallelism], errors[across], errors[along])
}
