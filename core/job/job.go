// Package job defines jobs and plans, their defaults and limits, and their JSON and MessagePack forms.
package job

// Version is the version of the job and plan formats.
const Version = 1

// Job is one vehicle and what is to go into it.
// Only the vehicle's sizes and each parcel's id and sizes are required.
type Job struct {
	Version int       `json:"version"`
	ID      string    `json:"id,omitempty"`
	Vehicle Vehicle   `json:"vehicle"`
	Scan    *Scan     `json:"scan,omitempty"`
	Rules   Rules     `json:"rules"`
	Depot   *Location `json:"depot,omitempty"`
	Stops   []Stop    `json:"stops,omitempty"`
	// Route fixes the delivery order, as stop ids.
	Route []string `json:"route,omitempty"`
	// Distances is a square matrix over the depot and then Stops. It may be asymmetric.
	Distances [][]float64 `json:"distances,omitempty"`
	// Durations are driving seconds, laid out as Distances.
	Durations [][]float64 `json:"durations,omitempty"`
	// RoadSource names the routing server, or the file of its answer, that Distances and Durations came from.
	RoadSource string `json:"road_source,omitempty"`
	// Detour is how many times as long as the straight line a road is taken to be, where there are no Distances. 0 means 1.
	Detour  float64  `json:"detour,omitempty"`
	Parcels []Parcel `json:"parcels"`
	// ExpectedParcels is a rough count of all that a belt will bring, for a job with no list. 0 means unknown.
	ExpectedParcels int `json:"expected_parcels,omitempty"`
	// Pins fix pieces in their places. The planner puts them exactly there, and plans the rest around them.
	Pins []Placement `json:"pins,omitempty"`
	// Fleet is the vehicles on hand, for a job that is shared out over several. Such a job needs no Vehicle.
	Fleet []FleetVehicle `json:"fleet,omitempty"`
	// Carriers are the pallets, cages and totes that parcels may name, besides the presets.
	Carriers []Carrier `json:"carriers,omitempty" common:"name"`
	// Units say what is inside those of its parcels that are units.
	Units []Unit `json:"units,omitempty" common:"name"`
	// ProductOrder gives products their letters and colours in the app, so that the trips of one fleet share them.
	ProductOrder []string `json:"product_order,omitempty"`
	// Duty is that of the one vehicle, or the default of a fleet's kinds.
	Duty
	// EvenShare has a fleet drive a little further, so that its trips take about equally long.
	EvenShare bool `json:"even_share,omitempty"`
}

// Location is a place on the earth, in degrees.
type Location struct {
	Lat float64 `json:"lat"`
	Lng float64 `json:"lng"`
}

// Stop is an address or a whole zone. It has both coordinates or neither.
type Stop struct {
	ID   string   `json:"id"`
	Name string   `json:"name,omitempty"`
	Lat  *float64 `json:"lat,omitempty"`
	Lng  *float64 `json:"lng,omitempty"`
	// ByPostcode says that Lat and Lng are only the middle of its postcode, so the driver goes by its address.
	ByPostcode bool `json:"by_postcode,omitempty"`
	// WindowsS and Needs are pointers so that stops can be compared. Read them with Windows and Needed.
	WindowsS *[]Window `json:"windows_s,omitempty"`
	Needs    *[]string `json:"needs,omitempty"`
	// ServiceS is the time spent there.
	ServiceS float64 `json:"service_s,omitempty"`
	// Priority has a higher stop served before any lower one, when not all can go.
	Priority int `json:"priority,omitempty" common:"name"`
	// Address, Contact, Phone and Note are for the driver.
	Address string `json:"address,omitempty" common:"name"`
	Contact string `json:"contact,omitempty" common:"name"`
	Phone   string `json:"phone,omitempty" common:"name"`
	Note    string `json:"note,omitempty" common:"name"`
}

// Scan is the load space as voxels, one bit a cell and 1 for occupied.
// Cell (i, j, k) is bit i + nx*(j + ny*k), the least significant bit of each byte first.
type Scan struct {
	CellMM int    `json:"cell_mm"`
	Size   [3]int `json:"size"`
	Bits   []byte `json:"bits"`
	// CameraMM is where the depth camera stood, if the scan is the picture of one. It tells what lies in shadow.
	CameraMM *[3]int `json:"camera_mm,omitempty"`
}
