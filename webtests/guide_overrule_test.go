package webtests

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/stowline/stowline/core/job"
)

func (p *tab) problem(choice string) {
	p.t.Helper()
	p.tap("text=Problem")
	p.tap("text=" + choice)
}

// wantLoaded waits until the guide shows so many as loaded, with no dialog in the way.
func (p *tab) wantLoaded(count int) {
	p.t.Helper()
	p.waitFor(fmt.Sprintf(`body:not(:has(dialog)) %s:has([data-loaded="%d"])`, guideSettled, count))
}

func TestGuideRecordsAParcelPutElsewhereOrTakenOut(t *testing.T) {
	t.Parallel()
	j := cartonJob(6)
	j.Parcels[0].Fragile, j.Parcels[0].Name = true, "Vases"
	p := openGuide(t, j)
	p.tap(".guide-confirm")
	p.wantGuide(cartonID(2), 1)

	p.problem("I put it somewhere else")
	p.tap("text=On the one you just loaded")
	p.waitText("only fragile pieces may lie on …0001")
	p.checkScreen("guide-likely")
	p.tap("text=It is here")
	p.wantGuide(cartonID(3), 2)
	p.waitText("…0002 is recorded there, at a risk")
	p.screenshot("guide-risk")

	p.problem("I put it somewhere else")
	p.tap("text=None of these")
	p.waitFor(".editor-judgement")
	planned := evaluate[string](p, `document.querySelector(".editor-judgement").dataset.spot`)
	p.drag(".editor-held", 0, 70)
	p.waitFor(fmt.Sprintf(`.editor-judgement:not([data-spot=%q])`, planned))
	p.checkScreen("guide-picker")
	p.tap("text=It is here")
	p.wantGuide(cartonID(4), 3)

	p.reload()
	p.problem("Take a piece out")
	p.fill("text=Find by id", "vases")
	p.waitText("Loaded (1)")
	p.screenshot("guide-loaded")
	p.tap("text=Take out or move")
	p.waitFor(".guide-in-way")
	if first := p.text(".guide-in-way li:last-child"); first != "…0002" {
		t.Errorf("the last to move is %s, want the one on top of it", first)
	}
	inWay := p.count(".guide-in-way li")
	p.checkScreen("guide-take-out")
	p.tap("text=Out: damaged")
	p.wantGuide(cartonID(2), 2-inWay)
	p.tap("text=Undo")
	p.wantLoaded(3)

	p.problem("Take a piece out")
	p.fill("text=Find by id", "vases")
	p.waitText("Loaded (1)")
	p.tap("text=Take out or move")
	p.tap("text=It stays in, but is elsewhere")
	p.tap("text=Nearer the door")
	p.waitText("Check …0002")
	p.checkScreen("guide-settled")
	p.tap("text=It is here")
	p.wantLoaded(3)
	p.screenshot("guide-settled-after")
	p.tap("text=Undo")
	p.wantLoaded(3)

	p.prefer("language", "ko")
	p.viewport(768, 1024)
	p.tap("text=문제")
	p.checkScreen("guide-problem-ko")
	p.tap("text=다른 자리에 놓았음")
	p.waitText("같은 자리, 다른 방향")
	p.screenshot("guide-likely-ko")
	p.tap("text=여기입니다")
	p.wantLoaded(4)
}

func TestGuideChangesStopsAndRemindsOfWhatIsSetAside(t *testing.T) {
	t.Parallel()
	j := cartonJob(6)
	j.Route = []string{"Mill", "Bakery", "School", "Harbour"}
	for i, stop := range []string{"Harbour", "Harbour", "Harbour", "School", "Bakery", "Mill"} {
		j.Parcels[i].Stop = stop
	}
	p := openGuide(t, j)

	// A like parcel is as good as the one asked for.
	p.wantGuide(cartonID(1), 0)
	p.keys("LABEL-2\r")
	p.waitText("Right piece")
	p.wantGuide(cartonID(2), 0)
	p.tap(".guide-confirm")
	p.wantGuide(cartonID(1), 1)
	p.tap("text=Set aside")
	p.wantGuide(cartonID(3), 1)

	p.problem("Change the stops")
	p.waitText("1 of 3 loaded · keeps its place")
	p.tap("text=1. Mill")
	p.tap("text=Last")
	p.waitText("3. Mill")
	p.checkScreen("guide-stops")
	p.tap("text=Save the order")
	p.wantGuide(cartonID(3), 1)

	p.tap(".guide-confirm")
	p.waitText("1 piece still set aside")
	p.checkScreen("guide-reminder")
	p.tap("text=Bring back")
	p.wantGuide(cartonID(1), 2)
	p.tap(".guide-confirm")
	p.wantGuide(cartonID(6), 3)

	p.problem("Change the stops")
	p.tap("text=3. Mill")
	p.tap("text=Cancel this stop")
	p.tap("dialog .button-danger")
	p.wantGuide(cartonID(4), 3)

	p.prefer("language", "ko")
	p.tap("text=문제")
	p.tap("text=배송지 변경")
	p.tap("text=3. Mill")
	p.screenshot("guide-stops-ko")
	p.tap("text=배송지 되살리기")
	p.waitText("차례가 지났습니다")
}

func TestGuideConfirmsALayerAtOnce(t *testing.T) {
	t.Parallel()
	j := cartonJob(1)
	j.Vehicle.HeightMM, j.Rules = 250, job.Rules{Rotations: 1, ToleranceMM: new(0)}
	j.Parcels[0].Quantity = 8
	// One more, so that the load does not end with the layer.
	j.Parcels = append(j.Parcels, job.Parcel{ID: "last", Stop: "near", LengthMM: 100, WidthMM: 100, HeightMM: 100})
	p := openGuide(t, j)
	p.waitFor(".guide-view .scene-row")
	p.checkScreen("guide-row")
	p.tap("text=Layer of 8")
	p.wantLoaded(8)
	p.tap("text=Undo")
	p.wantLoaded(0)
	p.prefer("language", "ko")
	p.tap("text=한 층 8개")
	p.wantLoaded(8)
}

func TestGuideOnABeltChoosesWarnsAndAsksBeforeItReopens(t *testing.T) {
	t.Parallel()
	j := cartonJob(12)
	j.ID, j.Vehicle, j.Rules = "short", job.Vehicle{LengthMM: 1700, WidthMM: 650, HeightMM: 250}, job.Rules{Loader: job.Person}
	data, err := json.Marshal(j)
	if err != nil {
		t.Fatal(err)
	}
	robot := startRobot(t, "--job", tempFile(t, "job.json", data), "--belt", "listed", "--ahead", "3", "--pace", "10ms")
	p := linked(t, robot)
	p.tap("text=Start loading")
	p.tap("text=Start without them")
	p.waitText("Take this one of the 3")
	p.waitText("Leave for now")
	p.waitText("4 pieces will not fit")
	p.checkScreen("guide-choice")

	// The belt moves on only once the robot hears of the confirmation, which is after the finish.
	robot.control(`{"away": true}`)
	p.tap(".guide-confirm")
	p.wantLoaded(1)
	p.problem("Finish loading")
	p.tap("dialog:not(:has(.choice)) .button-primary")
	p.waitFor(".guide-finished")
	robot.control(`{"away": false}`)
	p.waitText("came after loading finished")
	p.checkScreen("guide-late")
	p.prefer("language", "ko")
	p.tap("text=상차 계속")
	p.waitText("중 이것부터")
}

func TestGuideConfirmsOnlyTheSpotThatItShowed(t *testing.T) {
	t.Parallel()
	robot := startRobot(t, "--parcels", "5")
	p := linked(t, robot)
	p.startLoading()
	p.wantLoaded(0)
	var spot []byte
	eventually(t, "the robot to hear of the spot", func() bool {
		shown := evaluate[string](p, `document.querySelector("[data-parcel]")?.dataset.parcel ?? ""`)
		for _, at := range robot.state().Placements {
			if at.Parcel == shown {
				spot, _ = json.Marshal(job.Obstacle{XMM: at.XMM, YMM: at.YMM, ZMM: at.ZMM, LengthMM: at.LengthMM + 300, WidthMM: at.WidthMM, HeightMM: at.HeightMM + 200})
			}
		}
		return spot != nil
	})

	// The rescan is still with the core when the worker taps.
	p.holdAction("rescan")
	robot.control(fmt.Sprintf(`{"stray": %s, "rescan": true}`, spot))
	p.waitUntil("held.length")
	p.tap(".guide-confirm")
	p.run("release()")
	p.waitText("The instruction has changed")
	if got := p.loadedCount(); got != 0 {
		t.Errorf("%d loaded, at a spot that was never shown", got)
	}
}
