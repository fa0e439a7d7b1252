package elastic

// place ties one block to the table's unknowns, by the formulas of [NewTable]. These are the innermost sums of every
// balance. They are written out because Go's loops are slow in WebAssembly.
//
// The block's own movements are v, w, a (α), b (β) and g (γ). A letter also names the force that works on that movement.
type place struct {
	// x and y count from the blocks' centroid; lever is ρ, and half is L/2. All are in mm.
	x, y, lever, half float64
	// sideByBow and liftByBow are the v and w that a unit of κ gives.
	sideByBow, liftByBow float64
}

// shiftOf sets how the block stands against its rail.
func (p *place) shiftOf(q *shift, u *vector, out *Misplacement) {
	x, y := p.x, p.y
	q[side] = u[side] + x*u[yaw] + y*u[stretch] + p.sideByBow*u[bow] - out.SideUm
	q[lift] = u[lift] + y*u[roll] - x*u[pitch] + p.liftByBow*u[bow] + x*y*u[twist] - out.HeightUm
	q[roll] = p.lever * (u[roll] + y*u[bow] + x*u[twist])
	q[pitch] = p.half * (u[pitch] - y*u[twist] - out.PitchMrad)
	q[yaw] = p.half * (u[yaw] - out.YawMrad)
}

// addForce adds the work that a block's force does on a unit of each unknown.
func (p *place) addForce(sum *vector, force *shift) {
	p.addWork(sum, force[side], force[lift], p.lever*force[roll], p.half*force[pitch], p.half*force[yaw])
}

func (p *place) addWork(sum *vector, v, w, a, b, g float64) {
	x, y := p.x, p.y
	sum[side] += v
	sum[lift] += w
	sum[roll] += y*w + a
	sum[pitch] += b - x*w
	sum[yaw] += x*v + g
	sum[stretch] += y * v
	sum[bow] += p.sideByBow*v + p.liftByBow*w + y*a
	sum[twist] += x*y*w + x*a - y*b
}

// addStiffness adds a block's stiffness to the table's. Each row takes the work of the forces that a unit of its unknown calls up.
func (p *place) addStiffness(sum *[mostUnknowns]vector, k *[ways]shift, unknowns int) {
	x, y, lever, half := p.x, p.y, p.lever, p.half
	vv, wv, ww := k[side][side], k[lift][side], k[lift][lift]
	av, aw, aa := lever*k[roll][side], lever*k[roll][lift], lever*lever*k[roll][roll]
	bv, bw, ba, bb := half*k[pitch][side], half*k[pitch][lift], half*lever*k[pitch][roll], half*half*k[pitch][pitch]
	gv, gw, ga, gb, gg := half*k[yaw][side], half*k[yaw][lift], half*lever*k[yaw][roll], half*half*k[yaw][pitch], half*half*k[yaw][yaw]

	// Only the lower triangle is read.
	sum[side][side] += vv
	sum[lift][side] += wv
	sum[lift][lift] += ww
	p.addWork(&sum[roll], y*wv+av, y*ww+aw, y*aw+aa, y*bw+ba, y*gw+ga)
	p.addWork(&sum[pitch], bv-x*wv, bw-x*ww, ba-x*aw, bb-x*bw, gb-x*gw)
	p.addWork(&sum[yaw], x*vv+gv, x*wv+gw, x*av+ga, x*bv+gb, x*gv+gg)
	if unknowns > ways {
		s, l, xy := p.sideByBow, p.liftByBow, x*y
		p.addWork(&sum[stretch], y*vv, y*wv, y*av, y*bv, y*gv)
		p.addWork(&sum[bow], s*vv+l*wv+y*av, s*wv+l*ww+y*aw, s*av+l*aw+y*aa, s*bv+l*bw+y*ba, s*gv+l*gw+y*ga)
		p.addWork(&sum[twist], xy*wv+x*av-y*bv, xy*ww+x*aw-y*bw, xy*aw+x*aa-y*ba, xy*bw+x*ba-y*bb, xy*gw+x*ga-y*gb)
	}
}

// addReach adds a share of the squares of the shifts that a unit of each unknown gives.
func (p *place) addReach(sum *vector, share float64) {
	for i := range sum {
		var unit vector
		var q shift
		unit[i] = 1
		p.shiftOf(&q, &unit, &inPlace)
		for _, um := range q {
			sum[i] += share * um * um
		}
	}
}
