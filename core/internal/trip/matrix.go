package trip

import "slices"

// Matrix has a row and a column for each place, and 0 from a place to itself.
type Matrix [][]float64

// matrixOf shares a job's rows, unless they give a way from a place to itself.
func matrixOf(rows [][]float64) Matrix {
	m := slices.Clone(rows)
	for i, row := range m {
		if row[i] != 0 {
			m[i] = slices.Clone(row)
			m[i][i] = 0
		}
	}
	return m
}

// Symmetric reports whether every leg is as long as the way back.
func (m Matrix) Symmetric() bool {
	for a, row := range m {
		for b := range a {
			if row[b] != m[b][a] {
				return false
			}
		}
	}
	return true
}

// Transposed has the legs that lead to a place side by side in memory, as those that lead from it are here.
func (m Matrix) Transposed() Matrix {
	if m.Symmetric() {
		return m
	}
	t := make(Matrix, len(m))
	for a := range t {
		t[a] = make([]float64, len(m))
		for b := range t[a] {
			t[a][b] = m[b][a]
		}
	}
	return t
}

// Among returns the part for those places, in that order. It is nil if the matrix is, or if that is only the depot.
func (m Matrix) Among(places []int32) (part Matrix) {
	if len(m) == 0 || len(places) < 2 {
		return nil
	}
	for _, from := range places {
		row := make([]float64, len(places))
		for i, to := range places {
			row[i] = m[from][to]
		}
		part = append(part, row)
	}
	return part
}
