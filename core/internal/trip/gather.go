package trip

import "slices"

// manyPlaces is where a matrix no longer fits a processor's cache.
const manyPlaces = 250

// Gather renumbers the places of a large network so that near ones follow each other. A search then reads far fewer parts of memory.
func (n *Network) Gather() {
	if len(n.Rows) <= manyPlaces {
		return
	}
	left, order, renumbered := make([]int32, len(n.Rows)-1), []int32{0}, make([]int32, len(n.Rows))
	for i := range left {
		left[i] = int32(i + 1)
	}
	for len(left) > 0 {
		row, next := n.Rows[order[len(order)-1]], 0
		for i, place := range left {
			if row[place] < row[left[next]] {
				next = i
			}
		}
		renumbered[left[next]] = int32(len(order))
		order, left = append(order, left[next]), slices.Delete(left, next, next+1)
	}
	n.Rows, n.durations = n.Rows.Among(order), n.durations.Among(order)
	for i := range n.Stops {
		n.Stops[i].Place = renumbered[n.Stops[i].Place]
	}
}
