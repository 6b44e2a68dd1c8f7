package webtests

import (
	"fmt"
	"slices"
	"testing"
	"time"
)

func TestGuideConfirmsOneParcelForEachIntent(t *testing.T) {
	t.Parallel()
	p := openGuide(t, cartonJob(6))
	p.wantGuide(cartonID(1), 0)

	// The second press is stamped as a double tap's is, but arrives only once the next parcel is on screen.
	x, y := p.centre(".guide-confirm")
	first := time.Now()
	p.clickAt(x, y, first)
	p.wantGuide(cartonID(2), 1)
	p.clickAt(x, y, first.Add(250*time.Millisecond))
	p.keyDown("Enter", "Enter", map[string]any{"timestamp": float64(first.UnixMilli()+250) / 1000})
	p.keyDown("Enter", "Enter", map[string]any{"autoRepeat": true})
	p.keys("LABEL-2\r\r")
	p.waitText("Right piece")
	p.wantGuide(cartonID(2), 1)

	p.tap(".guide-confirm")
	p.wantGuide(cartonID(3), 2)
	p.tap("text=Undo")
	p.wantGuide(cartonID(2), 1)
	p.keys("\r") // The focus is still on Undo.
	p.wantGuide(cartonID(3), 2)

	p.keys("\t")
	p.run(`document.querySelector(".guide-tools button").focus()`)
	p.keys("\t\r")
	p.waitText("is set aside")
	p.wantGuide(cartonID(4), 2)
}

func TestGuideTakesNoScanForThePedal(t *testing.T) {
	t.Parallel()
	p := openGuide(t, cartonJob(4))
	text := func(code string) { p.call("Input.insertText", map[string]any{"text": code}) }
	refused := func(says string) {
		t.Helper()
		p.waitText(says)
		p.tap("text=Go back")
		p.wantGuide(cartonID(1), 0)
	}
	p.wantGuide(cartonID(1), 0)

	// Zebra's DataWedge commits the characters as text, and sends only Enter as a key.
	text("NOBODY")
	p.keys("\r")
	refused("This piece is not in the job")

	for _, character := range "OTHER" {
		p.keyDown("Alt", "AltLeft", map[string]any{"modifiers": 1})
		for _, digit := range fmt.Sprintf("%04d", character) {
			p.keyDown(string(digit), "Numpad"+string(digit), map[string]any{"modifiers": 1})
		}
		p.call("Input.dispatchKeyEvent", map[string]any{"type": "keyUp", "key": "Alt", "code": "AltLeft"})
	}
	p.keys("\r")
	refused("Id or barcode: OTHER")

	p.keyDown("Unidentified", "", map[string]any{"windowsVirtualKeyCode": 229})
	p.keys("\r")
	p.waitText("The scan could not be read")

	// The right parcel's text is heard through an open dialog too.
	p.tap("text=Problem")
	p.waitFor("dialog .guide-sink:focus")
	text("LABEL-1\n")
	p.waitText("Right piece")
	p.wantGuide(cartonID(1), 0)
	p.keys("\r")
	p.wantGuide(cartonID(2), 1)
}

// watchDevices records the timbre of each sound and counts wake locks. The camera sees the EAN-8 code 96385074.
const watchDevices = `
	window.waves = [];
	const start = OscillatorNode.prototype.start;
	OscillatorNode.prototype.start = function (when) { waves.push(this.type); start.call(this, when); };
	navigator.wakeLock.request = async () => window.wakeLock = { released: false, release() { this.released = true; } };
	navigator.mediaDevices.getUserMedia = async () => {
		const canvas = Object.assign(document.createElement("canvas"), { width: 480, height: 240 });
		const pen = canvas.getContext("2d");
		const bars = "101" + "0001011010111101111010110111" + "01010" + "1001110111001010001001011100" + "101";
		setInterval(() => {
			pen.fillStyle = "white";
			pen.fillRect(0, 0, 480, 240);
			pen.fillStyle = "black";
			[...bars].forEach((bar, i) => bar === "1" && pen.fillRect(100 + 4 * i, 40, 4, 160));
		}, 100);
		return window.camera = canvas.captureStream();
	};`

func TestGuideChecksBarcodesFromScannerAndCamera(t *testing.T) {
	t.Parallel()
	j := cartonJob(4)
	j.Parcels[1].Barcode = "96385074"
	p := openPage(t, "")
	p.beforeEachLoad(watchDevices)
	p.open(startServer(t).URL)
	p.guideThrough(j)
	heard := func() []string { return slices.Compact(evaluate[[]string](p, "waves.splice(0)")) }

	p.keys("NOBODY\r")
	p.waitText("This piece is not in the job")
	p.checkScreen("guide-unknown")
	wrong := heard()
	p.keys("\r")

	// Under a Korean layout, KR700001 is typed as Hangul.
	p.keyDown("ㅏ", "KeyK", map[string]any{"modifiers": 8})
	p.keyDown("Process", "KeyR", map[string]any{"modifiers": 8})
	p.keys("700001\r")
	p.waitText("Right piece")
	p.wantGuide(cartonID(1), 0)
	p.checkScreen("guide-right")
	if right := heard(); len(right) != 1 || len(wrong) != 1 || right[0] == wrong[0] {
		t.Errorf("the right parcel sounds %v and the wrong one %v, want one sound each that differ", right, wrong)
	}

	p.tap(".guide-confirm")
	p.wantGuide(cartonID(2), 1)
	p.keys("LABEL-1") // A scanner may send no Enter.
	p.waitText("already confirmed as loaded")
	p.tap("text=Go back")

	p.tap("text=Camera")
	p.waitText("Right piece")
	p.wantGuide(cartonID(2), 1)
	p.waitUntil("!camera.active")

	p.waitUntil("!wakeLock.released")
	p.tap("text=Jobs")
	p.waitUntil("wakeLock.released")
}
