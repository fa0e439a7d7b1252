package elastic

import "math"

// The ways in which a block or a table moves.
const (
	side = iota
	lift
	roll
	pitch
	yaw
	ways
)

// shift is how a block has moved against its rail, all in µm at its rows: v, w, ρ·α, β·L/2 and γ·L/2.
type shift [ways]float64

// middles returns δ − d at the middle of each row, in the order (s, t) = (+, +), (+, −), (−, +), (−, −).
func (q *shift) middles() (m0, m1, m2, m3 float64) {
	pressed, pulled := q[side]+q[roll], q[side]-q[roll]
	return pressed - q[lift], -pressed - q[lift], pulled + q[lift], -pulled + q[lift]
}

// tilts returns how much more the first two rows are squeezed at their front. The last two have the same, negated and swapped.
func (q *shift) tilts() (h0, h1 float64) { return q[pitch] + q[yaw], q[pitch] - q[yaw] }

// peakSqueezeUm returns the largest δ at the ends of the four rows.
func (b *Block) peakSqueezeUm(q *shift) float64 {
	m0, m1, m2, m3 := q.middles()
	h0, h1 := q.tilts()
	return b.RestSqueezeUm + larger(larger(m0, m3)+math.Abs(h0), larger(m1, m2)+math.Abs(h1))
}

// larger stands for max, which is a call in WebAssembly.
func larger(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

// resist sets the first derivatives of the block's energy by its shift, and the lower triangle of the second.
func (b *Block) resist(q, force *shift, k *[ways]shift) {
	var r0, r1, r2, r3 row
	perUm := 1 / b.FullSqueezeUm
	m0, m1, m2, m3 := q.middles()
	h0, h1 := q.tilts()
	r0.squeeze(b.Contact, (b.RestSqueezeUm+m0)*perUm, h0*perUm)
	r1.squeeze(b.Contact, (b.RestSqueezeUm+m1)*perUm, h1*perUm)
	r2.squeeze(b.Contact, (b.RestSqueezeUm+m2)*perUm, -h1*perUm)
	r3.squeeze(b.Contact, (b.RestSqueezeUm+m3)*perUm, -h0*perUm)

	scale := b.StaticN / 2
	_, byS, byT, byST := signedSums(scale, r0[load], r1[load], r2[load], r3[load])
	force[side], force[lift], force[roll] = byT, -byS, byST
	_, force[pitch], force[yaw], _ = signedSums(scale, r0[moment], r1[moment], r2[moment], r3[moment])

	scale *= perUm
	all, byS, byT, byST := signedSums(scale, r0[byMiddle], r1[byMiddle], r2[byMiddle], r3[byMiddle])
	k[side][side] = all
	k[lift][side], k[lift][lift] = -byST, all
	k[roll][side], k[roll][lift], k[roll][roll] = byS, -byT, all
	all, byS, byT, byST = signedSums(scale, r0[byBoth], r1[byBoth], r2[byBoth], r3[byBoth])
	k[pitch][side], k[pitch][lift], k[pitch][roll] = byST, -all, byT
	k[yaw][side], k[yaw][lift], k[yaw][roll] = all, -byST, byS
	all, _, _, byST = signedSums(scale, r0[byTilt], r1[byTilt], r2[byTilt], r3[byTilt])
	k[pitch][pitch], k[yaw][pitch], k[yaw][yaw] = all, byST, all
}

// signedSums adds a figure over the four rows: plain, and with the signs s, t and s·t.
func signedSums(scale, a, b, c, d float64) (all, byS, byT, byST float64) {
	return scale * (a + b + (c + d)), scale * (a + b - (c + d)), scale * (a - b + (c - d)), scale * (a - b - (c - d))
}

// row holds the derivatives of one row's energy, e = mean of max(m + h·η, 0)^(n+1) / (n + 1) over η from −1 to 1,
// by the squeeze m at its middle and its tilt h. Both are in units of δ0.
type row [5]float64

const (
	load     = iota // ∂e/∂m
	moment          // ∂e/∂h
	byMiddle        // ∂²e/∂m²
	byBoth          // ∂²e/∂m∂h
	byTilt          // ∂²e/∂h²
)

// nearlyEven is the h/m under which the exact integral loses digits, while its series is right to eight.
const nearlyEven = 0.05

// squeeze integrates along a row that is still zero.
func (r *row) squeeze(contact Contact, m, h float64) {
	n := float64(contact)
	switch size := math.Abs(h); {
	case m+size <= 0:
	case size < nearlyEven*m:
		// The series in u = h/m; c2 to c4 are the derivatives of x^n over the first, at x = 1.
		secant, u := contact.secant(m), h/m
		c2, uu, k := n-1, u*u, n*secant
		c3 := c2 * (n - 2)
		c4 := c3 * (n - 3)
		r[load] = m * (secant + k*uu*(c2*(1.0/6)+c4*uu*(1.0/120)))
		r[moment] = k * h * (1.0/3 + c3*uu*(1.0/30))
		r[byMiddle], r[byBoth], r[byTilt] = k*(1+c3*uu*(1.0/6)), k*u*c2*(1.0/3), k*(1.0/3+c3*uu*0.1)
	default:
		// At each end: x^n, its integral, and the integral of that.
		var front, back [3]float64
		once, twice, perTilt := 1/(n+1), 1/(n+2), 1/h
		if x := m + h; x > 0 {
			power := x * contact.secant(x)
			front = [3]float64{power, power * x * once, power * x * x * once * twice}
		}
		if x := m - h; x > 0 {
			power := x * contact.secant(x)
			back = [3]float64{power, power * x * once, power * x * x * once * twice}
		}
		energy := (front[2] - back[2]) / 2 * perTilt
		r[load] = (front[1] - back[1]) / 2 * perTilt
		r[moment] = ((front[1]+back[1])/2 - energy) * perTilt
		r[byMiddle] = (front[0] - back[0]) / 2 * perTilt
		r[byBoth] = ((front[0]+back[0])/2 - r[load]) * perTilt
		r[byTilt] = r[byMiddle] - 2*r[moment]*perTilt
	}
}
