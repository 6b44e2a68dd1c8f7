package webtests

import (
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"testing"

	"github.com/stowline/stowline/core/robotlink"
)

// waitForLog waits until the log that a server keeps for a plain robot has at least that many entries.
func waitForLog(t *testing.T, server *process, jobID string, least int) {
	t.Helper()
	eventually(t, "the log to reach the server", func() bool {
		_, body := request(t, http.MethodGet, server.URL+"/v1/log?job="+url.QueryEscape(jobID), "")
		log, err := robotlink.DecodeLog(body)
		return err == nil && len(log.Entries) >= least
	})
}

func TestASecondTabletGoesOnWithTheWholeRunAndTheFirstTakesItBack(t *testing.T) {
	t.Parallel()
	robot := startPlainRobot(t)
	server := startServer(t, "--robot", robot.URL)
	robot.send(measuredEvent("A"), measuredEvent("B"), `"type": "parcel", "parcel": {"id": "X", "length_mm": 0}`, measuredEvent("C"), measuredEvent("D"))
	first := openPage(t, server.URL)
	first.expectError("Failed to load resource")
	first.tap("text=Connect to a robot")
	first.tap("text=Take this job")
	first.waitText("The robot gave no usable size for X")
	first.tap("text=OK")
	robot.wantStates("D", "planned")
	first.confirmParcel("A", 0)
	first.wantGuide("B", 1)
	first.tap("text=Problem")
	first.tap("text=It is damaged")
	first.wantGuide("C", 1)
	// The job, five parcels and two decisions.
	waitForLog(t, server, robot.job, 8)

	second := openPage(t, server.URL)
	second.expectError("Failed to load resource")
	second.tap("text=Connect to a robot")
	second.tap("text=Go on from there")
	second.confirmParcel("C", 1)
	second.tap("text=Pieces")
	second.tap("text=Left out (2)")
	second.waitText("Damaged")
	second.waitText("Not measured")
	second.checkScreen("robot-second-tablet")
	second.tap(`[data-row="X"] button`)
	second.waitText("Extra piece")
	waitForLog(t, server, robot.job, 9)

	first.tap("text=Go on here")
	first.wantGuide("D", 2)
	first.tap("text=Undo")
	first.wantGuide("C", 1)
	first.waitFor(`.robot-status[data-phase="online"][data-unsent="0"]`)

	// Where no log is kept, the worker is told what cannot cross, before and after.
	behind, _ := url.Parse(server.URL)
	mux := http.NewServeMux()
	mux.Handle("/", httputil.NewSingleHostReverseProxy(behind))
	mux.Handle("/v1/log", http.NotFoundHandler())
	logless := httptest.NewServer(mux)
	t.Cleanup(logless.Close)
	third := openPage(t, logless.URL)
	third.expectError("Failed to load resource")
	third.tap("text=Connect to a robot")
	third.waitText("This robot keeps only where parcels lie")
	third.checkScreen("robot-no-log-offer")
	third.tap("text=Go on from there")
	third.waitText("Not all of the other tablet's work came over")
	third.checkScreen("robot-no-log")
	third.tap("text=Pieces")
	third.waitText("reason unknown")
	third.waitText("Not measured")
}
