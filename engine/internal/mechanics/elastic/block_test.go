package elastic

import (
	_ "embed"
	"encoding/csv"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"raceway/engine/internal/model/axis"
	"raceway/engine/internal/model/duty"
)

//go:embed testdata/hiwin-2008.csv
var hiwin2008 string

func TestStiffnessIsWithinItsBandsOfHiwins2008Tables(t *testing.T) {
	reader := csv.NewReader(strings.NewReader(hiwin2008))
	reader.Comment = '#'
	rows, err := reader.ReadAll()
	require.NoError(t, err)
	require.Len(t, rows[1:], 23)
	// The middles of table 1.12. For HG's ZB it says "above 0.1 C", and later editions 0.10 to 0.12 C.
	preloads := map[string][3]float64{"HG": {0.01, 0.06, 0.11}, "EG": {0.01, 0.04, 0.07}}
	bands := [3][2]float64{{0.52, 0.68}, {0.70, 1.08}, {0.70, 1.08}}
	for _, row := range rows[1:] {
		cell := func(column int) float64 {
			value, err := strconv.ParseFloat(row[column], 64)
			require.NoError(t, err)
			return value
		}
		for class, share := range preloads[row[0][:2]] {
			block := Figures{Contact: Balls, SizeMm: cell(1), PreloadN: share * cell(2), StaticN: cell(3), RollNm: cell(4), PitchNm: cell(5)}.Block()
			ratio := math.Round(100*block.RadialNPerUm()/cell(6+class)) / 100
			assert.True(t, ratio >= bands[class][0] && ratio <= bands[class][1], "%s %s: %v", row[0], rows[0][6+class], ratio)
		}
	}
}

// plain has round figures and no preload.
func plain(contact Contact) Figures {
	return Figures{Contact: contact, SizeMm: 25, StaticN: 40000, RollNm: 450, PitchNm: 350}
}

// rowLoadAlone returns the row load of a single block.
func rowLoadAlone(t require.TestingT, figures Figures, wrench duty.Wrench) float64 {
	cycle := &Cycle{Loads: []Load{{Wrench: wrench, Share: 1}}}
	loads, found := NewTable(figures.Block(), []axis.Point{{}}, nil).Travel(cycle, []Stop{{Share: 1, Under: []Misplacement{{}}}}, 3, false, nil)
	require.True(t, found)
	return loads.MeanN[0]
}

func TestOneBlockReachesC0AtEachOfItsStaticRatings(t *testing.T) {
	for _, contact := range []Contact{Balls, Rollers} {
		for _, sign := range []float64{1, -1} {
			for _, wrench := range []duty.Wrench{
				{ForceN: [3]float64{0, sign * 40000, 0}}, {ForceN: [3]float64{0, 0, sign * 40000}},
				{MomentNm: [3]float64{sign * 450, 0, 0}}, {MomentNm: [3]float64{0, sign * 350, 0}}, {MomentNm: [3]float64{0, 0, sign * 350}},
			} {
				assert.InEpsilon(t, 40000, rowLoadAlone(t, plain(contact), wrench), 1e-4, "n = %v, %v", contact, wrench)
			}
		}
	}
}

func TestAMixedLoadIsTheSumOfItsPartsOnTwoRails(t *testing.T) {
	// Two rails hold the table against roll, which a single block would yield to.
	table := NewTable(plain(Balls).Block(), []axis.Point{{YMm: -5000}, {YMm: 5000}}, nil)
	cycle := &Cycle{Loads: []Load{{Wrench: duty.Wrench{ForceN: [3]float64{0, 1400, -4000}}, Share: 1}}}
	loads, found := table.Travel(cycle, []Stop{{Share: 1, Under: make([]Misplacement, 2)}}, 3, false, nil)
	require.True(t, found)
	assert.InEpsilonSlice(t, []float64{2700, 2700}, loads.MeanN, 0.005)
}

func TestAPreloadedRowFollowsRexrothsFormula(t *testing.T) {
	figures := plain(Balls)
	figures.PreloadN = 2000
	for loadN := 0.0; loadN < 9000; loadN += 500 {
		want := loadN
		if loadN < 2.8*2000 {
			want = 2000 * math.Pow(loadN/(2.8*2000)+1, 1.5)
		}
		assert.InEpsilon(t, want, rowLoadAlone(t, figures, duty.Wrench{ForceN: [3]float64{0, 0, -loadN}}), 0.04, "%v N", loadN)
	}
}

func TestARowsIntegralsAreThoseOfItsSlices(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		contact := rapid.SampledFrom([]Contact{Balls, Rollers}).Draw(t, "contact")
		m, h := float64(rapid.IntRange(-100, 100).Draw(t, "m"))/100, float64(rapid.IntRange(-100, 100).Draw(t, "h"))/100
		const slices = 4000
		var want, got row
		n := float64(contact)
		for i := range slices {
			eta := (2*float64(i)+1)/slices - 1
			if x := m + h*eta; x > 0 {
				r, k := math.Pow(x, n)/slices, n*math.Pow(x, n-1)/slices
				want = row{want[load] + r, want[moment] + r*eta, want[byMiddle] + k, want[byBoth] + k*eta, want[byTilt] + k*eta*eta}
			}
		}
		got.squeeze(contact, m, h)
		assert.InDeltaSlice(t, want[:byMiddle], got[:byMiddle], 1e-6)
		assert.InDeltaSlice(t, want[byMiddle:], got[byMiddle:], 3e-4)
	})
}
