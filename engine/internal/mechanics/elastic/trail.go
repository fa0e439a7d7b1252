package elastic

// remembered is how many sizes a trail keeps: three give a parabola.
const remembered = 3

// Trail follows a table over one base whose errors are scaled from one travel to the next. Each balance then starts on
// the curve through the last ones, so close to its end that one Newton step is mostly enough. The results are the same
// without it, within the solver's error. Its zero value is ready, and a nil one does nothing.
type Trail struct {
	sizes [remembered]float64
	// stands has, for each size, where the table stood in each balance of that travel.
	stands [remembered][]vector
	// weights give the stands at the newest size from those before it (Lagrange's formula).
	weights [remembered]float64
	// travels counts the sizes, and balances those of the newest.
	travels, balances int
}

// To prepares the trail for a travel with the errors at a size that it has not had.
func (t *Trail) To(size float64) *Trail {
	known := t.sizes[:min(t.travels, remembered)]
	for i, at := range known {
		t.weights[i] = 1
		for j, other := range known {
			if j != i {
				t.weights[i] *= (size - other) / (at - other)
			}
		}
	}
	t.sizes[t.travels%remembered] = size
	t.travels, t.balances = t.travels+1, 0
	return t
}

// expect sets where the table will stand in the next balance, if there is an earlier travel to tell by.
func (t *Trail) expect(at *vector) {
	if t == nil || t.travels == 1 {
		return
	}
	*at = vector{}
	for i := range min(t.travels-1, remembered) {
		weight, stand := t.weights[i], &t.stands[i][t.balances]
		for k := range at {
			at[k] += weight * stand[k]
		}
	}
}

// keep notes where it did stand, in place of the oldest size.
func (t *Trail) keep(at *vector) {
	if t == nil {
		return
	}
	if stands := &t.stands[(t.travels-1)%remembered]; t.balances < len(*stands) {
		(*stands)[t.balances] = *at
	} else {
		*stands = append(*stands, *at)
	}
	t.balances++
}
