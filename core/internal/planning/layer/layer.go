// Package layer finds how to stand the most equal cartons on a floor, turned either way, and how to tie one such layer to the next.
package layer

import "github.com/stowline/stowline/core/internal/planning/plane"

const splitsPerWork = 3

// Pattern is the places of a layer's cartons.
type Pattern []plane.Wide

// Floor is a rectangle to cover with cartons of A by B. Each of its parts is a plain grid,
// or is cut into a pinwheel of four rectangles round a fifth, each solved in the same way.
type Floor struct {
	Length, Width, A, B int
	// sums lists for each axis the lengths that rows of cartons can have, and within the index of the longest within each length.
	sums, within [2][]int
	best         []layout
}

// layout is the best for one rectangle. With no cuts it is a grid.
type layout struct {
	count          int
	turned         bool
	x1, x2, y1, y2 int
}

// Plain returns the count of the better grid.
func (f *Floor) Plain() int { return f.plain(f.Length, f.Width).count }

func (f *Floor) plain(length, width int) layout {
	along, across := (length/f.A)*(width/f.B), (length/f.B)*(width/f.A)
	return layout{count: max(along, across), turned: across > along}
}

func (f *Floor) at(length, width int) *layout {
	return &f.best[f.within[0][length]*len(f.sums[1])+f.within[1][width]]
}

// Solve fills in the best layouts from the smallest rectangle up, and returns the floor's count.
// With more than so many rectangles it gives up, and returns 0.
func (f *Floor) Solve(mostCells int, work *int64) int {
	for axis, room := range [2]int{f.Length, f.Width} {
		isSum := func(n int) bool { return n == 0 || n > 0 && f.sums[axis][f.within[axis][n]] == n }
		for n := range room + 1 {
			if n == 0 || isSum(n-f.A) || isSum(n-f.B) {
				f.sums[axis] = append(f.sums[axis], n)
			}
			f.within[axis] = append(f.within[axis], len(f.sums[axis])-1)
		}
	}
	xs, ys := f.sums[0], f.sums[1]
	if len(xs)*len(ys) > mostCells {
		return 0
	}
	f.best = make([]layout, len(xs)*len(ys))
	for i, length := range xs {
		for j, width := range ys {
			best, most := f.plain(length, width), length*width/(f.A*f.B)
			// The rectangle itself still counts as 0.
			if best.count < most {
				f.eachCut(i, j, best.count+1, work, func(cut layout) int {
					if best = cut; best.count == most {
						return enough
					}
					return best.count + 1
				})
			}
			*f.at(length, width) = best
		}
	}
	return f.at(f.Length, f.Width).count
}

// enough ends a walk over the cuts.
const enough = -1

// eachCut visits the pinwheels of a rectangle that have at least so many cartons. The visit says how many are wanted from then on.
// Cuts that meet, or lie on an edge, give the straight cuts too.
func (f *Floor) eachCut(i, j, least int, work *int64, visit func(layout) int) {
	xs, ys := f.sums[0], f.sums[1]
	length, width := xs[i], ys[j]
	for n, x1 := range xs[:i+1] {
		for _, x2 := range xs[n : i+1] {
			for m, y1 := range ys[:j+1] {
				lower := f.at(x2, y1).count + f.at(x1, width-y1).count
				*work += 1 + int64(j-m)/splitsPerWork
				for _, y2 := range ys[m : j+1] {
					count := lower + f.at(length-x2, y2).count + f.at(length-x1, width-y2).count + f.at(x2-x1, y2-y1).count
					if count < least {
						continue
					}
					if least = visit(layout{count, false, x1, x2, y1, y2}); least == enough {
						return
					}
				}
			}
		}
	}
}

// Best returns the pattern that Solve has found.
func (f *Floor) Best() Pattern { return f.unfold(nil, 0, 0, f.Length, f.Width) }

// unfold appends the place of each carton in the best layout of a rectangle.
func (f *Floor) unfold(places Pattern, x0, y0, length, width int) Pattern {
	l := f.at(length, width)
	length, width = f.sums[0][f.within[0][length]], f.sums[1][f.within[1][width]]
	if l.count > f.plain(length, width).count {
		return f.unfoldCut(places, l, x0, y0, length, width)
	}
	return f.grid(places, plane.Between(x0, x0+length, y0, y0+width), l.turned)
}

func (f *Floor) unfoldCut(places Pattern, l *layout, x0, y0, length, width int) Pattern {
	for _, r := range [...]plane.Wide{
		plane.Between(0, l.x2, 0, l.y1), plane.Between(0, l.x1, l.y1, width), plane.Between(l.x2, length, 0, l.y2),
		plane.Between(l.x1, length, l.y2, width), plane.Between(l.x1, l.x2, l.y1, l.y2),
	} {
		places = f.unfold(places, x0+r.X0, y0+r.Y0, r.Length(), r.Width())
	}
	return places
}

func (f *Floor) grid(places Pattern, in plane.Wide, turned bool) Pattern {
	a, b := f.A, f.B
	if turned {
		a, b = b, a
	}
	for x := in.X0; x+a <= in.X1; x += a {
		for y := in.Y0; y+b <= in.Y1; y += b {
			places = append(places, plane.Between(x, x+a, y, y+b))
		}
	}
	return places
}
