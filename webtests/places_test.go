package webtests

import (
	"os"
	"testing"
)

func TestPlacedAddressesAreRememberedAndMoveToAnotherTablet(t *testing.T) {
	t.Parallel()
	list := tempFile(t, "list.csv", []byte("id,length_cm,width_cm,height_cm,street,postcode,city\nA,40,30,20,Weg 1,10115,Berlin\nB,40,30,20,Weg 2,99999,Nirgends\n"))
	const stopsTab = `.segment:has([value="stops"])`
	openList := func(p *tab) {
		p.waitFor(".intake")
		p.pickFiles(`input[name="cargo-file"]`, list)
		p.tap("text=Use ")
	}
	site := startServer(t).URL
	p := openPage(t, site)
	openList(p)
	p.tap(stopsTab)
	p.tap("text=Put on the map")
	p.pickFiles(`input[name="postcode-file"]`, tempFile(t, "DE.txt", []byte("DE\t10115\tBerlin\t\t\t\t\t\t\t52.53\t13.38\t4\n")))
	p.waitText("Placed by postcode: 1. Not found: 1.")
	p.fill(`input[name="position"]`, "geo:52.51,13.41")
	p.checkScreen("place-map")
	p.tap("text=Place here")
	p.waitGone("text=Skip")
	p.tap("text=Close")
	p.tap("text=Settings")
	file, err := os.ReadFile(p.download("text=Save everything"))
	if err != nil {
		t.Fatal(err)
	}

	other := openPage(t, site)
	other.tap("text=Settings")
	other.pickFiles(`input[name="tablet-file"]`, tempFile(t, "all.stowline", file))
	other.waitGone("dialog")
	openList(other)
	other.tap("dialog .button-danger")
	other.tap(stopsTab)
	other.waitText("1 stop placed from remembered addresses")
	other.waitText("1 stop placed only by postcode")
	other.waitText("52.51, 13.41")
	other.tap("text=Review")
	other.waitText("DE.txt is kept on this tablet")
}
