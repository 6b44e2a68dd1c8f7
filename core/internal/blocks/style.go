package blocks

// style is one way to build a load greedily.
type style struct {
	// oneBatch says that it would leave no room for a later batch.
	oneBatch bool
	// distance weighs the axes in choosing the next ledge.
	distance [3]int
	// tidiness weighs the empty space that a block would hide from the door.
	tidiness int
	ahead    int
	weights
}

// weights are the powers in a block's score, and shares in 64ths.
type weights struct {
	bulk, count, waste, contact, level, noise, tall, heavy, flawed, deep, flat, big int
	beside, besideAbove, rim, above                                                 int
	base, roof, flush                                                               int
	lighter                                                                         int
}

var tune = struct {
	blocks, rounds, window, matches, topLoss, flaw, flawFew, doubt, doubtKinds, sliver, touch, touchRoof, tries, tail, pace, fan, dedupe, overhang, only, growth int
}{
	blocks: 8000, rounds: 3, window: 6, matches: 16, topLoss: 20, flaw: 25, flawFew: 200, doubt: 45, doubtKinds: 10, sliver: 70, touch: 64, touchRoof: 27, tries: 40, tail: 2, pace: 50, fan: 40, overhang: 100, only: -1, growth: 4,
}

var styles = []style{
	{oneBatch: true, distance: [3]int{16, 12, 139}, weights: weights{bulk: 32, count: 9, waste: 51, contact: 28, level: 1, tall: 3, noise: 8, heavy: 5, beside: 56, besideAbove: 38, rim: 152, above: 54, base: 153, roof: 42, flush: 23, lighter: 125, flawed: 39, deep: 2}},
	{distance: [3]int{50, 20, 6}, ahead: 20, tidiness: 18, weights: weights{bulk: 32, count: 7, waste: 72, contact: 37, level: 2, tall: 9, noise: 8, heavy: 5, beside: 60, besideAbove: 43, rim: 76, above: 56, base: 65, roof: 51, flush: 46, lighter: 125, flawed: 33, deep: 6}},
	{distance: [3]int{41, 11, 16}, ahead: 20, tidiness: 37, weights: weights{bulk: 32, count: 7, waste: 36, contact: 171, level: 5, tall: 13, noise: 8, heavy: 3, beside: 84, besideAbove: 22, rim: 41, above: 32, base: 42, roof: 44, flush: 49, lighter: 109, flawed: 35, deep: 6}},
}
