package webtests

import (
	"slices"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/stowline/stowline/core/job"
)

func TestAContainerIsToldInBlocksAndHasAPackingList(t *testing.T) {
	t.Parallel()
	j := &job.Job{Version: job.Version, ID: "Export", Vehicle: job.Vehicle{Name: "20 ft container", LengthMM: 5896, WidthMM: 2350, HeightMM: 2393}}
	for _, name := range []string{"Kettles", "=Irons"} {
		j.Parcels = append(j.Parcels, job.Parcel{ID: name, Name: name, PurchaseOrder: "PO-1", Quantity: 40, LengthMM: 570, WidthMM: 460, HeightMM: 400, WeightKG: 5})
	}
	p := openPage(t, startServer(t).URL)
	p.planJob(j)
	p.waitText("All 80 pieces fit")
	p.tap("text=Reports")
	p.waitText("Kettles: 40 pieces")
	p.waitText(" across, ")
	p.tap("text=Packing list")
	p.waitFor(".packing-list")
	p.checkScreen("reports-packing-list")
	book, err := excelize.OpenFile(p.download("text=Save as XLSX"))
	if err != nil {
		t.Fatal(err)
	}
	rows, _ := book.GetRows(book.GetSheetName(0))
	if n := len(rows); n < 3 || !slices.Equal(rows[n-2][:5], []string{"=Irons", "", "PO-1", "40", "200"}) || rows[n-1][3] != "80" {
		t.Errorf("got %q", rows)
	}
}
