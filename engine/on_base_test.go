package engine_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"raceway/engine"
)

func mustRunOnBase(t require.TestingT, a engine.Axis) engine.OnBaseResult {
	result, err := engine.Engine{}.OnBase(a)
	require.NoError(t, err)
	return result
}

func ExampleEngine_OnBase() {
	a := millTable()
	a.Base.ParallelismUm, a.Table = 22, engine.TablePlate{Material: "steel", ThicknessMm: new(25.0)}
	result, _ := engine.Engine{}.OnBase(a)
	fmt.Printf("%.0f %% of the catalog's life\n", 100**result.LifeShare)
	// Output: 68 % of the catalog's life
}

// anyAxisWithTable has any class of preload, and a table that may bend.
func anyAxisWithTable(t *rapid.T) engine.Axis {
	a := anyAxis(t)
	a.Guide = rapid.SampledFrom([]engine.Guide{{Model: "HGH25CA", Preload: "Z0"}, {Model: "HGH25CA", Preload: "ZB"}, {Model: "MGN15H", Preload: "ZF"},
		{Model: "MGN15H", Preload: "Z0"}, {Model: "RGW20CC", Preload: "ZA"}, {Model: "R1851-25"}}).Draw(t, "guide")
	a.Table.ThicknessMm = rapid.SampledFrom([]*float64{nil, new(15.0), new(60.0)}).Draw(t, "thickness")
	return a
}

// readAlong reads each rail's height and side at evenly spaced stations.
func readAlong(rails, stations int, lengthMm float64, read func(rail int, atMm float64) (heightUm, sideUm float64)) *engine.Readings {
	readings := &engine.Readings{}
	readings.Rails = make([]engine.RailReadings, rails)
	for station := range stations {
		atMm := lengthMm * float64(station) / float64(stations-1)
		readings.AtMm = append(readings.AtMm, atMm)
		for i := range readings.Rails {
			rail := &readings.Rails[i]
			heightUm, sideUm := read(i, atMm)
			rail.HeightUm, rail.SideUm = append(rail.HeightUm, &heightUm), append(rail.SideUm, &sideUm)
		}
	}
	return readings
}

func railsOf(sized engine.SizeResult) int {
	lines := map[float64]bool{}
	for _, block := range sized.Blocks {
		lines[block.RailYMm] = true
	}
	return len(lines)
}

func TestAPerfectOrMerelySlopingBaseCostsNothing(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyAxisWithTable(t)
		assert.Equal(t, 1.0, *mustRunOnBase(t, a).LifeShare)
		rise, drift := tenths(t, "rise", -1, 1), tenths(t, "drift", -1, 1)
		a.Base.Readings = readAlong(railsOf(mustSize(t, a)), 5, 8000, func(rail int, atMm float64) (float64, float64) {
			return 70 + rise*atMm, 30*float64(rail) + drift*atMm
		})
		result := mustRunOnBase(t, a)
		assert.InDelta(t, 1, *result.LifeShare, 1e-3)
		assert.InDelta(t, 0, result.Errors.ParallelismUm+result.Errors.HeightAcrossUm+result.Errors.HeightAlongUm, 1e-6)
	})
}

func scaled(b engine.Base, times float64) engine.Base {
	return engine.Base{ParallelismUm: times * b.ParallelismUm, HeightAcrossUm: times * b.HeightAcrossUm, HeightAlongUm: times * b.HeightAlongUm}
}

// sameLife allows for rounding.
const sameLife = 1 + 1e-7

func TestLargerErrorsNeverLengthenLife(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := anyAxisWithTable(t)
		a.Base = engine.Base{ParallelismUm: tenths(t, "P", 0, 40), HeightAcrossUm: tenths(t, "S1", 0, 200), HeightAlongUm: tenths(t, "S2", 0, 40)}
		before, times := mustRunOnBase(t, a), tenths(t, "times", 1, 4)
		a.Base = scaled(a.Base, times)
		assert.LessOrEqual(t, *mustRunOnBase(t, a).LifeKm, *before.LifeKm*sameLife)
		assert.LessOrEqual(t, *before.Shortest.LifeKm, *before.LifeKm)
		assert.LessOrEqual(t, *before.LifeKm, *before.Longest.LifeKm)
		assert.LessOrEqual(t, *before.Longest.LifeKm, *before.CatalogLifeKm)
		last := before.Steps[len(before.Steps)-1]
		assert.InEpsilon(t, *before.LifeKm, recompute(t, last.Numbers), 1e-3, last.Numbers)
	})
}

func TestDeeperWavesNeverLengthenLife(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a := millTable()
		a.Table.ThicknessMm = rapid.SampledFrom([]*float64{nil, new(25.0)}).Draw(t, "thickness")
		waveMm, shift, shorter := tenths(t, "wave", 50, 500), tenths(t, "shift", 0, 6), math.Inf(1)
		for _, depthUm := range []float64{4, 8, 30} {
			a.Base.Readings = readAlong(2, 6, 1000, func(rail int, atMm float64) (float64, float64) {
				sin, cos := math.Sincos(atMm/waveMm + shift*float64(rail))
				return depthUm * sin, depthUm * cos
			})
			lifeKm := *mustRunOnBase(t, a).LifeKm
			assert.LessOrEqual(t, lifeKm, shorter)
			shorter = lifeKm
		}
	})
}

func TestEachErrorsOwnShareIsThatOfTheErrorAlone(t *testing.T) {
	a := millTable()
	a.Base = engine.Base{ParallelismUm: 22, HeightAcrossUm: 40, HeightAlongUm: 12}
	assert.InEpsilon(t, 0.1959, *mustRunOnBase(t, a).Shares.Parallelism, 0.04, "the worked case with P alone")

	a.Base = engine.Base{Readings: readAlong(2, 6, 1000, func(rail int, atMm float64) (float64, float64) { return 200*float64(rail) + atMm/10, 0 })}
	result := mustRunOnBase(t, a)
	assert.Less(t, *result.LifeShare, 0.9)
	assert.InDeltaSlice(t, []float64{1, *result.LifeShare, 1}, []float64{*result.Shares.Parallelism, *result.Shares.HeightAcross, *result.Shares.HeightAlong}, 1e-4)
}

func TestTypedErrorsCountWhereTheReadingsDoNotCoverThem(t *testing.T) {
	a := millTable()
	a.Base = engine.Base{ParallelismUm: 22, HeightAlongUm: 500, Readings: readAlong(2, 6, 1000, func(int, float64) (float64, float64) { return 0, 0 })}
	for i := range a.Base.Readings.Rails {
		a.Base.Readings.Rails[i].SideUm = nil
	}
	assert.InEpsilon(t, 0.1959, *mustRunOnBase(t, a).LifeShare, 0.04, "the worked case with P alone")
}

func TestTheEstimateOnlyWarns(t *testing.T) {
	a := millTable()
	// The catalog's life is 50,700 km, and P is within its limit of 22 µm.
	a.Base, a.Targets.LifeKm = engine.Base{ParallelismUm: 20, Zeros: 0b110}, new(30000.0)
	for standing, thicknessMm := range map[string]*float64{"meetsWarned": nil, "meets": new(20.0)} {
		a.Table.ThicknessMm = thicknessMm
		assessed, err := engine.Engine{}.Assess(a)
		require.NoError(t, err)
		assert.EqualValues(t, standing, assessed.Standing)
		assert.EqualValues(t, "pass", *assessed.Pairing.Verdict)
		assert.Equal(t, standing == "meets", *assessed.OnBase.MeetsTarget)
	}
}

func TestABaseThatForcesARowPastC0IsAWarning(t *testing.T) {
	// The two rails share the drift, and a row reaches C0 at 100 µm less the 12 µm of the preload.
	a := millTable()
	a.Loads = nil
	for parallelismUm, past := range map[float64]bool{170: false, 180: true} {
		a.Base.ParallelismUm = parallelismUm
		result := mustRunOnBase(t, a)
		assert.Equal(t, past, len(result.Findings) > 0 && result.Findings[0].Code == "row-overload", "%v µm: %v N", parallelismUm, result.PeakRowLoadN)
	}
}

func TestAnUnloadedGuideHasALifeOnABaseButNoShare(t *testing.T) {
	a := millTable()
	a.Guide.Preload, a.Loads, a.Base.ParallelismUm = "Z0", nil, 20
	result := mustRunOnBase(t, a)
	assert.Nil(t, result.LifeShare)
	assert.NotNil(t, result.LifeKm)
}

func TestOnBaseSaysWhatItLacks(t *testing.T) {
	short, busy, own := millTable(), millTable(), millTable()
	short.Base.Readings = readAlong(2, 3, 799, func(int, float64) (float64, float64) { return 0, 0 })
	busy.Motion = nil
	for i := range 501 {
		busy.Phases = append(busy.Phases, engine.Phase{DistanceMm: 1, AccelMps2: float64(i) / 100})
	}
	own.Table.ThicknessMm = new(20.0)
	own.Guide = engine.Guide{Ratings: &engine.OwnRatings{Element: "ball", BasisKm: new(50.0), DynamicN: new(20000.0), StaticN: new(30000.0),
		RollNm: new(400.0), PitchNm: new(300.0), YawNm: new(300.0), PreloadPct: new(6.0), StiffnessNPerUm: new(250.0)}}
	for want, a := range map[[2]string]engine.Axis{
		{"invalid-input", "base.readings.atMm"}: short, {"too-large", "phases"}: busy, {"missing-rating", "guide.ratings.heightMm"}: own,
	} {
		_, err := engine.Engine{}.OnBase(a)
		assert.Equal(t, want, refusal(t, err))
	}
}

// A block whose rows come free takes the load first as the error grows, and passes it on as the error grows further.
func TestALesserErrorCountsWhereItIsWorse(t *testing.T) {
	withPlay, lightPreload := engine.Guide{Model: "MGN15H", Preload: "ZF"}, engine.Guide{Model: "HGH25CA", Preload: "Z0"}
	square := engine.Layout{RailSpacingMm: new(100.0), BlockSpacingMm: new(100.0)}
	for name, a := range map[string]engine.Axis{
		"side force": {Guide: withPlay, Layout: square, Base: engine.Base{HeightAcrossUm: 60},
			Loads: []engine.Load{{MassKg: 60, ForceN: []float64{0, 500, 0}, AtMm: []float64{40, 0, 50}}}},
		"mass off centre": {Guide: withPlay, Layout: square, Base: engine.Base{HeightAcrossUm: 60},
			Loads: []engine.Load{{MassKg: 60, AtMm: []float64{40, 60, 50}}}},
		"pitch moment": {Guide: withPlay, Layout: square, Base: engine.Base{ParallelismUm: 20, HeightAcrossUm: 1},
			Loads: []engine.Load{{MassKg: 13, ForceN: []float64{0, 30, -80}, MomentNm: []float64{-6, -50, 1}, AtMm: []float64{0, -150, 0}}}},
		"light preload": {Guide: lightPreload, Base: engine.Base{HeightAcrossUm: 27, HeightAlongUm: 80},
			Layout: engine.Layout{BlocksMm: [][]float64{{531, -250}, {321, -79}, {110, 262}, {321, 433}}},
			Loads:  []engine.Load{{MassKg: 328, ForceN: []float64{-208, 726, -436}, MomentNm: []float64{26, 2, -35}}}},
	} {
		a.Motion = &engine.Motion{StrokeMm: 300, SpeedMps: 0.2, AccelMps2: 1}
		typed, shortestKm := a.Base, math.Inf(1)
		for times := 0.1; times < 2; times *= 1.07 {
			a.Base = scaled(typed, times)
			lifeKm := *mustRunOnBase(t, a).LifeKm
			assert.LessOrEqual(t, lifeKm, shortestKm*sameLife, "%s, %.2f times the errors", name, times)
			shortestKm = min(shortestKm, lifeKm)
		}
	}
}

// An error's own share is the plain model at the typed size, so fine steps of it show every dip.
func TestTheLifeOnABaseIsTheShortestAtAnyLesserError(t *testing.T) {
	for _, railSpacingMm := range []float64{100, 200, 400} {
		a := engine.Axis{Guide: engine.Guide{Model: "MGN15H", Preload: "ZF"}, Motion: &engine.Motion{StrokeMm: 300, SpeedMps: 0.2, AccelMps2: 1},
			Layout: engine.Layout{RailSpacingMm: &railSpacingMm, BlockSpacingMm: new(100.0)},
			Loads:  []engine.Load{{MassKg: 60, AtMm: []float64{40, 0.6 * railSpacingMm, 50}}}}
		least, dips := 1.0, false
		for a.Base.HeightAcrossUm = 2; a.Base.HeightAcrossUm < 2*railSpacingMm; a.Base.HeightAcrossUm *= 1.04 {
			result := mustRunOnBase(t, a)
			least = min(least, *result.Shares.HeightAcross)
			dips = dips || *result.Shares.HeightAcross > 1.02*least
			assert.InEpsilon(t, least, *result.LifeShare, 0.01, "%.1f µm over %v mm", a.Base.HeightAcrossUm, railSpacingMm)
		}
		assert.True(t, dips, "rails %v mm apart", railSpacingMm)
	}
}

func TestAVanishingErrorCostsNothing(t *testing.T) {
	a := millTable()
	a.Guide, a.Base.HeightAcrossUm = engine.Guide{Model: "MGN15H", Preload: "Z0"}, math.SmallestNonzeroFloat64
	assert.Equal(t, 1.0, *mustRunOnBase(t, a).LifeShare)
}
