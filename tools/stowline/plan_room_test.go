package main

import (
	"strings"
	"testing"

	"github.com/stowline/stowline/core/room"
)

func TestTheSummaryGivesRoomAsAlternatives(t *testing.T) {
	var out strings.Builder
	summary{&out}.room([]room.More{
		{Product: "Ovens"}, {Product: "Kettles", Count: 34}, {Product: "Tiles", Count: 96, Units: 2, Stop: "Leeds", AtLeast: true},
	})
	const want = "Room     for 34 more Kettles\n         or instead at least 96 more Tiles, 48 to a unit, to Leeds\n"
	if out.String() != want {
		t.Errorf("got %q, want %q", out.String(), want)
	}
}
