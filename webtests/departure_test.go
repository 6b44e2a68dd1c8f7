package webtests

import (
	"bytes"
	"image"
	"image/png"
	"math/rand/v2"
	"testing"

	"github.com/stowline/stowline/core/dock"
	"github.com/stowline/stowline/core/job"
)

// noisyPhoto compresses worse than anything that a camera takes.
func noisyPhoto(t *testing.T) []byte {
	picture := image.NewGray(image.Rect(0, 0, 1400, 1050))
	_, _ = rand.NewChaCha8([32]byte{}).Read(picture.Pix)
	var file bytes.Buffer
	if err := png.Encode(&file, picture); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func TestATruckIsCheckedSealedAndProved(t *testing.T) {
	t.Parallel()
	r := newStoredRun(t, &job.Job{
		Version: job.Version, ID: "mirrors", Vehicle: job.Vehicle{LengthMM: 2000, WidthMM: 1000, HeightMM: 1800}, Rules: job.Rules{Rotations: 1},
		Parcels: []job.Parcel{{ID: "mirror", LengthMM: 60, WidthMM: 960, HeightMM: 700, WeightKG: 9}},
	})
	r.do(dock.Action{Type: dock.Start})
	r.confirm(1)
	r.do(dock.Action{Type: dock.SkipSecuring, Securing: &r.View().Securing[0].Securing})
	site := startServer(t).URL
	p := openPage(t, site)
	p.openRun(r)
	p.tap(".top-bar nav .tab:nth-child(4)")
	p.tap("text=For the driver")
	p.waitText("Securing is not in: 1 skipped")
	p.screenshot("driver-unsecured")
	p.tap(".top-bar nav .tab:nth-child(3)")
	p.waitFor(`.guide-finished[data-clear="false"]`)
	p.waitText("1 piece could fall")
	p.checkScreen("departure-open")
	p.tap("text=It is in")
	p.waitFor(`.guide-finished[data-clear="true"]`)

	p.tap("text=Close the door")
	p.fill(`[name="loader"]`, "<b>Bay 4</b>")
	p.fill(`[name="seal-number"]`, "S-0042")
	p.pickFiles(`input[name="photo"]`, tempFile(t, "notes.jpg", []byte("no picture")))
	p.waitText("no picture that this tablet can read")
	p.pickFiles(`input[name="photo"]`, tempFile(t, "load.png", noisyPhoto(t)))
	p.waitText("Room for 5 more")
	p.checkScreen("departure-seal")
	p.tap(`[name="seal"]`)
	p.waitText("Door closed")
	p.checkScreen("departure-sealed")
	p.tap("text=Proof of loading")
	p.waitText("<b>Bay 4</b>")
	p.checkScreen("departure-proof")
	if !bytes.Contains(p.printToPDF("proof"), []byte("/DCTDecode")) {
		t.Error("the printed proof has no photo")
	}

	second := openPage(t, site)
	second.waitFor(".intake")
	second.pickFiles(`input[name="cargo-file"]`, tempFile(t, "sealed.stowline", p.saved("The whole job")))
	second.waitGone(".intake")
	second.tap(".top-bar nav .tab:nth-child(3)")
	second.waitText("S-0042")
	second.tap("text=Seal and photos")
	second.waitUntil(`document.querySelector(".departure-photo img")?.naturalWidth > 400`)
	second.reload()
	second.tap("text=Undo")
	second.tap("dialog .button-danger")
	second.waitText("Seal S-0042 is void")
	second.checkScreen("departure-void")
}
