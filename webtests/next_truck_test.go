package webtests

import "testing"

// onNextTruck opens a truck with room for one of two cartons, and plans the other for the next.
func onNextTruck(t *testing.T) *tab {
	t.Helper()
	j := cartonJob(2)
	j.ID, j.Vehicle.LengthMM, j.Vehicle.WidthMM, j.Vehicle.HeightMM = "morning", 450, 350, 250
	p := openGuide(t, j)
	p.wantGuide(cartonID(1), 0)
	p.tap("text=Plan")
	p.tap("text=Plan for the next vehicle")
	p.tap("text=Plan the load")
	p.waitText("morning (next truck)")
	return p
}

func TestAParcelInTheNextTruckCannotBeTakenBack(t *testing.T) {
	t.Parallel()
	p := onNextTruck(t)
	p.startLoading()
	p.confirmUpTo(1)
	p.tap("text=Jobs")
	p.tap("text=Continue")
	p.wantGuide(cartonID(1), 0)
	p.confirmUpTo(1)
	p.tap("text=Take back")
	p.waitText("It is already in the other vehicle")
	p.screenshot("in-other-truck")
}

func TestAParcelGivenToTheNextTruckIsOnThatOneAlone(t *testing.T) {
	t.Parallel()
	p := onNextTruck(t)

	// Room comes free in the first truck, and stays free.
	p.tap("text=Jobs")
	p.tap("text=Continue")
	p.wantGuide(cartonID(1), 0)
	p.problem("It is missing")
	p.waitFor(`.guide-finished[data-loaded="0"]`)
	p.reload()
	p.waitText("Goes on another vehicle")

	p.tap("text=Take back")
	p.wantGuide(cartonID(2), 0)
	p.tap("text=Jobs")
	p.tap(`.home-runs li:last-child > .button:last-child`)
	p.waitText("morning (next truck)")
	p.waitText("Goes on another vehicle")
}
