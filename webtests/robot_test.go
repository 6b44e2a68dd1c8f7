package webtests

import (
	"net/http"
	"slices"
	"testing"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/sample"
)

type robotRecord struct {
	job.Placement
	State string `json:"state"`
}

type robotState struct {
	Done       bool           `json:"done"`
	Parcels    []job.Parcel   `json:"parcels"`
	Damaged    []string       `json:"damaged"`
	Placements []robotRecord  `json:"placements"`
	Injected   map[string]int `json:"injected"`
}

func (s *process) state() robotState {
	s.t.Helper()
	_, body := request(s.t, http.MethodGet, s.URL+"/sim/state", "")
	return decoded[robotState](s.t, body)
}

func (s *process) control(command string) {
	s.t.Helper()
	if status, body := request(s.t, http.MethodPost, s.URL+"/sim/control", command); status >= 300 {
		s.t.Fatalf("%s: %d %s", command, status, body)
	}
}

func (s robotState) confirmed() (placements []job.Placement) {
	for _, record := range s.Placements {
		if record.State == "confirmed" {
			placements = append(placements, record.Placement)
		}
	}
	return placements
}

// wantAgreement waits until the robot holds exactly these placements as confirmed.
func (s *process) wantAgreement(placements []job.Placement) {
	s.t.Helper()
	eventually(s.t, "the robot to agree with the tablet", func() bool { return slices.Equal(s.state().confirmed(), placements) })
}

// linked opens the app behind a forwarder to the robot, and takes the robot's job.
func linked(t *testing.T, robot *process) *tab {
	t.Helper()
	p := openPage(t, startServer(t, "--robot", robot.URL).URL)
	p.expectError("Failed to load resource")
	p.tap("text=Connect to a robot")
	p.tap("text=Take this job")
	return p
}

func TestTheDemoRobotsJobIsLoadedToTheLastParcel(t *testing.T) {
	t.Parallel()
	demo := startServer(t, "--demo")
	p := openPage(t, demo.URL)
	p.tap("text=Connect to a robot")
	p.waitText("Take this job")
	p.waitText("300 parcels ·")
	p.checkScreen("robot-job")
	p.tap("text=Take this job")
	p.waitText("All 300 pieces fit")
	p.startLoading()
	p.confirmUpTo(120)
	p.waitFor(guideSettled + `:has([data-turning="false"])`)
	p.screenshot("guide")
	p.confirmUpTo(300)
	p.waitFor(".guide-finished")

	plan := decoded[job.Plan](t, p.saved("Plan as JSON"))
	withinReach := sample.Delivery(sample.Options{Preload: sample.PreloadScan})
	withinReach.Rules.MaxReachMM = new(900)
	mustPassAudit(t, withinReach, &plan)
	demo.wantAgreement(plan.Placements)
}

func TestALiveRunUnderEveryFaultEndsInAgreement(t *testing.T) {
	t.Parallel()
	robot := startRobot(t, "--parcels", "120", "--belt", "unlisted", "--pace", "0s", "--ahead", "6", "--noise", "3", "--swap", "0.05", "--damage", "0.02", "--rescan-every", "35")
	p := linked(t, robot)
	p.waitFor("[data-parcel]")
	robot.control(`{"faults": {"drop": 0.03, "error": 0.03, "slow": 0.015, "double": 0.05, "truncate": 0.03, "gap": 0.05}}`)
	sound := 120 - len(robot.state().Damaged)
	for _, upTo := range []int{40, 80} {
		p.confirmUpTo(upTo)
		robot.control(`{"restart": true}`)
	}
	p.reload()
	p.confirmUpTo(sound)
	// At this pace parcels are confirmed while a scan is on its way, and it rightly reports them as not seen.
	robot.control(`{"faults": {}}`)
	p.waitFor(`.robot-status[data-phase="online"][data-unsent="0"]`)
	p.reload()
	if p.loadedCount(); p.count("text=Understood") > 0 {
		p.tap("text=Understood")
	}
	plan := decoded[job.Plan](t, p.saved("Plan as JSON"))
	robot.wantAgreement(plan.Placements)
	eventually(t, "every parcel to be settled", func() bool { return robot.state().Done })

	// The load is judged by what the robot measured, and by the cargo that was really on board.
	state, truth := robot.state(), sample.Delivery(sample.Options{Preload: sample.PreloadObstacles})
	truth.Rules.Order, truth.Parcels, plan.Unplaced = job.Arrival, nil, nil
	for _, pl := range plan.Placements {
		truth.Parcels = append(truth.Parcels, state.Parcels[slices.IndexFunc(state.Parcels, func(p job.Parcel) bool { return p.ID == pl.Parcel })])
		if slices.Contains(state.Damaged, pl.Parcel) {
			t.Errorf("%s is damaged, but was loaded", pl.Parcel)
		}
	}
	plan.Metrics = job.Metrics{}
	mustPassAudit(t, truth, &plan)
	for _, fault := range []string{"drop", "error", "slow", "double", "truncate", "gap"} {
		if state.Injected[fault] == 0 {
			t.Errorf("the fault %q never came up: %v", fault, state.Injected)
		}
	}
}

func TestARobotThatPlacesParcelsPromptsOrConfirms(t *testing.T) {
	t.Parallel()
	robot := startRobot(t, "--belt", "listed", "--parcels", "25", "--pace", "0s", "--noise", "3", "--places")
	p := linked(t, robot)
	p.startLoading()
	p.waitText("The robot has placed")
	p.checkScreen("robot-placed")
	if loaded := p.loadedCount(); loaded != 0 {
		t.Fatalf("%d parcels are confirmed without the worker", loaded)
	}
	p.tap("text=Settings")
	p.tap("text=Confirm when the robot has placed a parcel")
	p.checkScreen("settings")
	p.tap("text=Close")
	p.waitFor(".guide-finished")
	robot.wantAgreement(decoded[job.Plan](t, p.saved("Plan as JSON")).Placements)
}

func TestWorkGoesOnThroughAnAbsenceARescanAndANewJob(t *testing.T) {
	t.Parallel()
	robot := startRobot(t, "--parcels", "40")
	p := linked(t, robot)
	p.startLoading()
	robot.control(`{"away": true}`)
	p.confirmUpTo(6)
	p.waitText("Robot away")
	p.reload()
	p.tap(`.robot-status[data-phase="away"]`)
	p.waitText("waiting for the robot")
	p.checkScreen("robot-away")
	robot.control(`{"away": false}`)
	p.waitText("The robot has every confirmation")
	p.tap("text=Close")
	confirmed := robot.state().confirmed()
	if len(confirmed) != 6 {
		t.Fatalf("the robot has %d confirmations, want 6", len(confirmed))
	}

	robot.control(`{"stray": {"x_mm": 2300, "y_mm": 600, "z_mm": 0, "length_mm": 400, "width_mm": 400, "height_mm": 400}, "rescan": true}`)
	p.waitText("1 thing in the truck that was not confirmed")
	p.checkScreen("robot-rescan")
	p.tap("text=Understood")
	robot.control(`{"message": "Belt <jam>"}`)
	p.waitText("Belt <jam>")
	p.tap("text=OK")

	robot.control(`{"next_job": true}`)
	p.tap("text=Look")
	p.tap("text=Take this job")
	p.waitText("The job in hand is not finished")
	p.tap("text=Keep loading")
	p.tap("text=Close")
	if loaded := p.loadedCount(); loaded != 6 {
		t.Errorf("%d parcels are loaded after declining the new job, want 6", loaded)
	}
}

func TestARobotAtAnotherAddressNeedsItsToken(t *testing.T) {
	t.Parallel()
	robot := startRobot(t, "--token", "open-sesame", "--parcels", "10", "--format", "json")
	if status, _ := request(t, http.MethodGet, robot.URL+"/v1/job", ""); status != http.StatusUnauthorized {
		t.Errorf("a request without the token got %d", status)
	}
	p := openPage(t, startServer(t).URL)
	p.expectError("Failed to load resource")
	p.tap("text=Connect to a robot")
	p.fill("text=Robot address", robot.URL)
	p.tap("text=Connect")
	p.waitText("The token is missing or wrong")
	p.checkScreen("robot-connect")
	p.fill("text=Token", "open-sesame")
	p.tap("text=Connect")
	p.tap("text=Take this job")
	p.startLoading()
	p.confirmUpTo(10)
	p.waitFor(`.robot-status[data-phase="online"][data-unsent="0"]`)
}
