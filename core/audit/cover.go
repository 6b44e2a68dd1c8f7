package audit

// patch is a rectangle of some plane with a value.
type patch struct {
	from, to [2]int
	value    int
}

func (p patch) area() int64 { return int64(p.to[0]-p.from[0]) * int64(p.to[1]-p.from[1]) }

// cover integrates the highest value among overlapping patches. With values of 1, that is their united area.
type cover struct {
	// patches holds those added, and after them each level of the recursion's own.
	patches []patch
}

func (c *cover) add(u0, u1, v0, v1, value int) {
	c.patches = append(c.patches, patch{[2]int{u0, v0}, [2]int{u1, v1}, value})
}

// within returns the integral over the rectangle, and forgets the patches.
func (c *cover) within(u0, u1, v0, v1 int) int64 {
	total := c.integrate(patch{from: [2]int{u0, v0}, to: [2]int{u1, v1}}, 0, 0)
	c.patches = c.patches[:0]
	return total
}

// integrate halves the window until nothing in it rises above the highest patch that covers it whole.
func (c *cover) integrate(window patch, first, axis int) int64 {
	end := len(c.patches)
	for _, p := range c.patches[first:end] {
		if p.from[0] <= window.from[0] && p.from[1] <= window.from[1] && p.to[0] >= window.to[0] && p.to[1] >= window.to[1] {
			window.value = max(window.value, p.value)
		}
	}
	for _, p := range c.patches[first:end] {
		p.from = [2]int{max(p.from[0], window.from[0]), max(p.from[1], window.from[1])}
		p.to = [2]int{min(p.to[0], window.to[0]), min(p.to[1], window.to[1])}
		if p.value > window.value && p.from[0] < p.to[0] && p.from[1] < p.to[1] {
			c.patches = append(c.patches, p)
		}
	}
	total := window.area() * int64(window.value)
	switch rising := c.patches[end:]; len(rising) {
	case 0:
	case 1:
		total += rising[0].area() * int64(rising[0].value-window.value)
	default:
		p := rising[len(rising)/2]
		if p.from[axis] == window.from[axis] && p.to[axis] == window.to[axis] {
			axis = 1 - axis
		}
		cut := p.from[axis]
		if cut-window.from[axis] < window.to[axis]-p.to[axis] {
			cut = p.to[axis]
		}
		low, high := window, window
		low.to[axis], high.from[axis] = cut, cut
		total = c.integrate(low, end, 1-axis) + c.integrate(high, end, 1-axis)
	}
	c.patches = c.patches[:end]
	return total
}
