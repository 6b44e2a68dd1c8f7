package manifest

// Findings about times, calls and vehicles: refusals, bad cells and notes.
const (
	noVehicles   = "no_vehicles"
	onlyVehicles = "only_vehicles"

	notWindow       = "not_window"
	notTime         = "not_time"
	endsFirst       = "ends_first"
	windowsDisagree = "windows_disagree"
	notDuration     = "not_duration"
	notPriority     = "not_priority"
	badVehicle      = "bad_vehicle"

	timesExact       = "times_exact"
	dayPartsTaken    = "day_parts_taken"
	overnight        = "overnight"
	afternoonTaken   = "afternoon_taken"
	timesUniversal   = "times_universal"
	windowsUndated   = "windows_undated"
	windowsNoted     = "windows_noted"
	soonestTaken     = "soonest_taken"
	laterDays        = "later_days"
	longService      = "long_service"
	lowestFirst      = "lowest_first"
	highestFirst     = "highest_first"
	phonesAsNumbers  = "phones_as_numbers"
	visitsMerged     = "visits_merged"
	visitsRepeated   = "visits_repeated"
	skillsNeeded     = "skills_needed"
	unusedTimes      = "unused_times"
	depotShift       = "depot_shift"
	detourTaken      = "detour_taken"
	vehiclesRead     = "vehicles_read"
	unusedOfVehicles = "unused_of_vehicles"
	vehiclesUnsized  = "vehicles_unsized"
	vehicleUnits     = "vehicle_units"
	oneVehicleEach   = "one_vehicle_each"
	breakCompleted   = "break_completed"
)

var tripMessages = map[string]string{
	noVehicles:   "the file of vehicles has no table of them; it needs a name, and a preset or sizes",
	onlyVehicles: "the file lists vehicles and no cargo; give it beside a cargo list, as the file of vehicles",

	notWindow:       "{value} is not a time window, such as 8-12, 8:30-12:00, before 10 or AM",
	notTime:         "{value} is not a time of day, such as 8:30",
	endsFirst:       "{value} is before the window begins",
	windowsDisagree: "{value} has no time in common with the row's earliest and latest times",
	notDuration:     "{value} is not a length of time, such as 10, 10 min or 1:30",
	notPriority:     "{value} is not a priority: a whole number, or low, normal, high or urgent",
	badVehicle:      "{detail}",

	timesExact:       "a single time such as {value} in {rows}: taken as the moment at which service begins; read the column as window_to if it is a deadline",
	dayPartsTaken:    "in {rows}, the morning is taken as 6-12, the afternoon as 12-18 and the evening as 17-21",
	overnight:        "the window in {rows} ends before it begins, and was taken to end on the next day",
	afternoonTaken:   "small hours such as {value} in {rows} were taken as afternoon; write 02:00 or 2am for the night",
	timesUniversal:   "times such as {value} in {rows} are in UTC, and were taken as local times",
	windowsUndated:   "a spreadsheet has made dates of the windows in {rows}; they were read back as hours: {detail}",
	windowsNoted:     "the times in {rows} cannot be read and are not planned for; a stop has the text in its note",
	soonestTaken:     "{value} in {rows} sets no time, and was taken as urgent",
	laterDays:        "the day of departure is taken as {detail}, and the windows in {rows} are on later days",
	longService:      "the service time in {rows} is over three hours; a bare number counts minutes unless the header gives a unit",
	lowestFirst:      "the lowest number, such as 1, was taken as the most urgent",
	highestFirst:     "the highest number was taken as the most urgent",
	phonesAsNumbers:  "the phone in {rows} is stored as a number, and may have lost a leading 0 or +",
	visitsMerged:     "where the rows of a stop differ, it has the times that suit them all, their longest service and their highest priority: {values}",
	visitsRepeated:   "rows for one place whose windows have no time in common were taken as separate stops: {values}",
	skillsNeeded:     "some stops need a vehicle with skills that the list gives to none: {values}",
	unusedTimes:      "not used, but it may say when a stop is served ({values}); that needs a column of stops or addresses too",
	depotShift:       "the depot's window, {detail}, was taken as the shift",
	detourTaken:      "unless real roads are given, a road is taken as {detail} times the straight line",
	vehiclesRead:     "vehicles: {values}",
	unusedOfVehicles: "columns of the vehicles not used: {values}",
	vehiclesUnsized:  "left out the vehicle in {rows}: it has neither three sizes nor the name of a preset",
	vehicleUnits:     "a vehicle's size or payload has no unit in {rows}: taken in the metric unit that suits a vehicle",
	oneVehicleEach:   "no count in {rows}: taken as one vehicle; write \"any\" for any number",
	breakCompleted:   "the break in {rows} is only half stated, and was completed from 45 minutes after 4.5 hours of driving",
}
