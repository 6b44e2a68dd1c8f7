package webtests

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/stowline/stowline/core/audit"
	"github.com/stowline/stowline/core/job"
)

// startLoading goes from the overview to the first instruction.
func (p *tab) startLoading() {
	p.t.Helper()
	p.tap("text=Start loading")
	p.waitFor("[data-parcel]")
}

// loadedCount waits for the guide, and returns how many parcels it shows as loaded.
func (p *tab) loadedCount() int {
	p.t.Helper()
	p.waitFor("[data-loaded]")
	return evaluate[int](p, `Number(document.querySelector("[data-loaded]").dataset.loaded)`)
}

// keepConfirming presses Confirm whenever there is an instruction, as fast as the app takes it, until so many are loaded.
func (p *tab) keepConfirming(upTo int) {
	p.t.Helper()
	p.run(fmt.Sprintf(`(() => {
		let pressed;
		const timer = setInterval(() => {
			const loaded = Number(document.querySelector("[data-loaded]")?.dataset.loaded);
			const parcel = document.querySelector("[data-parcel]")?.dataset.parcel;
			if (loaded >= %d) clearInterval(timer);
			else if (parcel && parcel !== pressed) document.querySelector(".guide-confirm").click();
			pressed = parcel;
		}, 2);
	})()`, upTo))
}

// confirmUpTo waits in strides, so that a long run is held to its progress and not to one time limit.
func (p *tab) confirmUpTo(count int) {
	p.t.Helper()
	p.keepConfirming(count)
	for reached := 0; reached < count; {
		reached = min(reached+20, count)
		p.waitUntil(fmt.Sprintf(`document.querySelector("[data-loaded]")?.dataset.loaded >= %d`, reached))
	}
}

// saved downloads one of the reports' files.
func (p *tab) saved(title string) []byte {
	p.t.Helper()
	p.tap(".top-bar nav .tab:nth-child(4)")
	p.tap("text=Files")
	data, err := os.ReadFile(p.download("text=" + title))
	if err != nil {
		p.t.Fatal(err)
	}
	return data
}

func decoded[T any](t *testing.T, data []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatalf("%v in %.200s", err, data)
	}
	return value
}

func mustPassAudit(t *testing.T, j *job.Job, plan *job.Plan) {
	t.Helper()
	if report, err := audit.Check(j, plan); err != nil || len(report.Faults) > 0 {
		t.Fatalf("audit: error %v, faults %v", err, report.Faults)
	}
}

// request calls a server that the test has started, and returns the status and the body.
func request(t *testing.T, method, url, body string) (int, []byte) {
	t.Helper()
	req, err := http.NewRequestWithContext(t.Context(), method, url, bytes.NewBufferString(body))
	if err != nil {
		t.Fatal(err)
	}
	reply, err := http.DefaultClient.Do(req)
	if err != nil {
		t.Fatal(err)
	}
	defer reply.Body.Close()
	data, err := io.ReadAll(reply.Body)
	if err != nil {
		t.Fatal(err)
	}
	return reply.StatusCode, data
}

// printToPDF prints the page, and writes NAME.pdf beside the screenshots if those are wanted.
func (p *tab) printToPDF(name string, options ...chromedp.PDFOption) []byte {
	p.t.Helper()
	pdf, err := try(p, chromedp.PrintToPDF(options...))
	if dir := os.Getenv("STOWLINE_SHOTS"); err == nil && dir != "" {
		err = os.WriteFile(filepath.Join(dir, name+".pdf"), pdf, 0o644)
	}
	if err != nil {
		p.t.Fatal(err)
	}
	return pdf
}
