package job

import "testing"

func TestBodyOfPresets(t *testing.T) {
	want := map[string]Body{
		"porter": Rigid, "transit": Van, "sprinter": Van, "7.5t": Rigid, "18t": Rigid,
		"20ft": Container, "40ft": Container, "40hc": Container, "trailer": Trailer, "53ft": Trailer,
	}
	for _, p := range Presets() {
		if got := p.Vehicle.Body(); got != want[p.ID] {
			t.Errorf("%s is a %s, want %s", p.ID, got, want[p.ID])
		}
	}
}

func TestBodyOfOwnVehicles(t *testing.T) {
	sized := func(name string, length, width, height int) Vehicle {
		return Vehicle{Name: name, LengthMM: length, WidthMM: width, HeightMM: height}
	}
	onAxles, pulled := sized("", 5900, 2350, 2390), sized("40 ft container", 12032, 2350, 2392)
	onAxles.Axles, pulled.Tractor = []Axle{{XMM: -900}, {XMM: 4000}}, &Tractor{}
	for _, c := range []struct {
		vehicle Vehicle
		want    Body
	}{
		{sized("MSKU 123456", 5870, 2330, 2380), Container},
		{sized("Reefer container", 11560, 2290, 2500), Container},
		{sized("Dry van", 16000, 2540, 2790), Trailer},
		{sized("Truck 3", 13600, 2460, 2700), Trailer},
		{sized("Sprinter box", 4300, 1900, 2100), Rigid},
		{sized("", 3200, 1700, 1800), Van},
		{sized("", 7000, 2450, 2400), Rigid},
		{onAxles, Rigid},
		{pulled, Trailer},
	} {
		if got := c.vehicle.Body(); got != c.want {
			t.Errorf("%+v is a %s, want %s", c.vehicle, got, c.want)
		}
	}
}
