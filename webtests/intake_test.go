package webtests

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

func TestEachDoubtOverAListOrAScanIsOneTap(t *testing.T) {
	t.Parallel()
	p := openPage(t, startServer(t).URL)
	list := tempFile(t, "packing list.csv", []byte("C/No.;Description;Qty (pcs);Meas.;G.W. (kg);Pinottava;Notes\n"+
		"1-7;Desk fans;84;60x40x30;84;yes;fragile\n8-10;Olive oil;30;50x35x25;27;no;this side up\nTotal;;114;;111\nVain lattialle\n"))
	open := func() {
		p.waitFor(".intake")
		p.pickFiles(`input[name="cargo-file"]`, list)
		p.waitFor(".intake-understood")
	}

	p.prefer("language", "ko")
	open()
	p.waitText("치수의 단위는 무엇인가요?")
	p.waitText("박스 10개")
	p.checkScreen("intake-doubts-ko")

	p.prefer("language", "en")
	open()
	p.checkScreen("intake-doubts")
	p.tap("text=cm (likely)")
	p.waitGone("text=cm (likely)")
	p.tap("text=That is right")
	p.waitGone("text=That is right")
	p.tap("text=Read as “Stackable”")
	p.waitText("3 carry nothing")
	p.tap("text=All cargo: Floor only")
	p.waitText("10 stand on the floor")
	for _, want := range []string{"10 cartons", "111", "0.64", "3 must stay upright", "7 are fragile"} {
		if got := p.text(".intake-understood"); !strings.Contains(got, want) {
			t.Errorf("the summary %q lacks %q", got, want)
		}
	}
	p.checkScreen("intake-understood")
	p.tap("text=Use 10 pieces")

	p.waitText("Cargo already on board")
	scan := tempFile(t, "camera.xyz", tiltedCloud())
	p.pickFiles(`input[name="scan-file"]`, scan)
	p.waitText("Is this how the vehicle looks?")
	p.waitText("looking 20° down")
	p.checkScreen("intake-camera")
	p.tap("text=No, turn it")
	p.waitUntil(`/The camera is (?!150)/.test(document.querySelector("dialog").textContent)`)
	p.tap("text=Cancel")
	p.pickFiles(`input[name="scan-file"]`, scan)
	p.waitText("looking 20° down")
	p.tap("text=Yes, use this scan")
	p.waitGone("dialog")
	p.pickFiles(`input[name="scan-file"]`, scan)
	p.waitText("where it stood last time")
	p.tap("text=Use this scan")
	p.tap("text=Plan the load")
	p.waitFor(`[data-screen="overview"]`)
}

// tiltedCloud is a Porter with one box in its corner, in the frame of a camera at the door that looks 20° down.
func tiltedCloud() []byte {
	const length, width, height, box, step = 2830, 1670, 1800, 600, 30
	sin, cos := math.Sincos(20 * math.Pi / 180)
	var cloud []byte
	add := func(x, y, z int) {
		if x < box && y < box && z < box {
			return
		}
		ahead, down := float64(length+100-x), float64(1500-z)
		cloud = fmt.Appendf(cloud, "%d %.0f %.0f\n", y-800, down*cos-ahead*sin, ahead*cos+down*sin)
	}
	for a := step / 2; a < length; a += step {
		for b := step / 2; b < height; b += step {
			add(a, 0, b)
			add(a, width, b)
			if b < width {
				add(a, b, 0)
			}
			if a < width {
				add(0, a, b)
			}
			if a < box && b < box {
				add(a, b, box)
				add(box, a, b)
				add(a, box, b)
			}
		}
	}
	return append(cloud, "nan nan nan\n"...)
}
