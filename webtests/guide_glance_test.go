package webtests

import (
	"strings"
	"testing"

	"github.com/stowline/stowline/core/job"
)

// fakeVoices has a voice that needs the network, and one that does not, for each language.
const fakeVoices = `
	window.said = [];
	window.SpeechSynthesisUtterance = class { constructor(text) { this.text = text; } };
	speechSynthesis.getVoices = () => ["en-US", "ko-KR"].flatMap(lang =>
		[{ name: "remote", lang, default: true, localService: false }, { name: "local " + lang, lang, localService: true }]);
	speechSynthesis.speak = ({ voice, text }) => said.push(voice.name + ": " + text);`

func TestGuideTellsTheSpotByWhatAPersonSees(t *testing.T) {
	t.Parallel()
	// One lane, as long as the three lines together, and one pallet or two cartons high.
	j := cartonJob(0)
	j.Vehicle, j.Rules.Rotations = job.Vehicle{LengthMM: 2450, WidthMM: 820, HeightMM: 1000}, 1
	j.Parcels = []job.Parcel{
		{ID: "Tiles", Packaging: job.Pallet, LengthMM: 1200, WidthMM: 800, HeightMM: 900, WeightKG: 450},
		{ID: "Pump", Packaging: job.Crate, LengthMM: 600, WidthMM: 800, HeightMM: 900, WeightKG: 120},
		{ID: "Lamp shades", Name: "Lamp shades", Quantity: 2, Fragile: true, LengthMM: 600, WidthMM: 800, HeightMM: 450, WeightKG: 1},
	}
	p := openPage(t, "")
	p.beforeEachLoad(fakeVoices)
	p.open(startServer(t).URL)
	p.guideThrough(j)
	heard := func(words string) {
		t.Helper()
		p.waitUntil(`said.at(-1)?.includes("` + words + `")`)
	}

	p.wantGuide("Tiles", 0)
	p.wantWords("forks into the short side")
	p.wantWords("Drive in to the front wall")
	if card := p.text(".guide-instruction"); strings.Contains(card, "lift") || !strings.Contains(card, "Pallet") {
		t.Errorf("a pallet's card reads %q", card)
	}
	p.waitFor(".guide-timber")
	p.checkScreen("guide-pallet")
	p.tap(".guide-confirm")
	p.wantGuide("Pump", 1)
	p.wantWords("Load it crosswise")
	p.screenshot("guide-crate")

	p.tap("text=Settings")
	p.tap("text=Speak instructions")
	p.tap("text=Close")
	p.tap(".guide-confirm")
	p.wantGuide("Lamp shades#1", 2)
	heard("Straps")
	p.tap("text=It is in")
	heard("local en-US: Lamp shades. Fragile. In front of the one you just loaded. Middle, on the floor")
	if got := p.text(".guide-label h2"); got != "Lamp shades" {
		t.Errorf("the headline is %q", got)
	}
	p.waitText("Any of the 2 will do")
	p.waitFor(".guide-glass")
	p.checkScreen("guide-fragile")

	p.tap(".guide-confirm")
	p.wantGuide("Lamp shades#2", 3)
	p.wantWords("On the one you just loaded\nMiddle, knee height")
	if got := evaluate[string](p, `[...document.querySelectorAll(".scene-tag text")].map(e => e.textContent).join()`); got != "Last" {
		t.Errorf("the tags are %q, want only the last parcel's", got)
	}
	p.prefer("language", "ko")
	heard("local ko-KR: Lamp shades 번호 2. 파손 주의. 방금 실은 화물 위에")
	p.screenshot("guide-on-last-ko")
}
