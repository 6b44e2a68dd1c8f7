package webtests

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/chromedp/chromedp"
)

// settled resolves when the page has been drawn and its transitions have ended.
const settled = `(async () => {
	await new Promise(drawn => requestAnimationFrame(() => requestAnimationFrame(drawn)));
	const finite = document.getAnimations().filter(a => a.playState === "running" && a.effect.getComputedTiming().endTime < 2000);
	await Promise.allSettled(finite.map(a => a.finished));
})()`

// viewport makes the screen a touch screen of this size.
func (p *tab) viewport(width, height int64) {
	p.t.Helper()
	p.do(chromedp.EmulateViewport(width, height, chromedp.EmulateTouch))
}

// prefer stores a choice from Settings, such as "language" "ko" or "theme" "dark", and loads the page again.
func (p *tab) prefer(name, value string) {
	p.t.Helper()
	p.run(fmt.Sprintf("localStorage.setItem(%q, %q)", "stowline."+name, value))
	p.reload()
}

// screenshot writes NAME.png to the folder $STOWLINE_SHOTS, and does nothing if that is not set.
func (p *tab) screenshot(name string) {
	p.t.Helper()
	dir := os.Getenv("STOWLINE_SHOTS")
	if dir == "" {
		return
	}
	p.run(settled)
	if err := p.capture(filepath.Join(dir, name+".png")); err != nil {
		p.t.Fatal(err)
	}
}

func (p *tab) capture(file string) error {
	picture, err := try(p, chromedp.CaptureScreenshot())
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(file), 0o755); err != nil {
		return err
	}
	return os.WriteFile(file, picture, 0o644)
}

// checkAccessible fails the test for each serious or critical finding of axe-core on the screen as it is now.
func (p *tab) checkAccessible() {
	p.t.Helper()
	if !evaluate[bool](p, `"axe" in window`) {
		axe, err := os.ReadFile(filepath.Join("..", "site", "node_modules", "axe-core", "axe.min.js"))
		if err != nil {
			p.t.Fatal(err)
		}
		p.run(string(axe))
	}
	p.run(settled)
	for _, finding := range evaluate[[]string](p, `axe.run({ resultTypes: ["violations"], preload: false }).then(result => result.violations
		.filter(rule => rule.impact === "serious" || rule.impact === "critical")
		.flatMap(rule => rule.nodes.slice(0, 3).map(node => rule.id + " at " + node.target + ": " + node.failureSummary)))`) {
		p.t.Errorf("axe: %s", finding)
	}
}

// checkLayout fails the test for each control too small for a gloved finger, and if the screen scrolls sideways.
func (p *tab) checkLayout() {
	p.t.Helper()
	p.run(settled)
	for _, finding := range evaluate[[]string](p, findAll("button, a[href], input, select, textarea, summary")+`.flatMap(e => {
		const { width, height } = (e.closest("label") ?? e).getBoundingClientRect();
		const small = Math.min(width, height) < 55.5 && width > 1;
		return small ? [Math.round(width) + "×" + Math.round(height) + " px: " + (e.ariaLabel || e.innerText || e.name || e.className)] : [];
	}).concat([...document.querySelectorAll("html, main")].filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.localName + " scrolls sideways"))`) {
		p.t.Errorf("layout: %s", finding)
	}
}
