package heading

import (
	"slices"
	"strings"
	"unicode"

	"github.com/stowline/stowline/core/manifest/internal/cell"
)

// The fields that only a table of vehicles has.
const (
	Preset      Field = "preset"
	Payload     Field = "payload"
	Count       Field = "count"
	FixedCost   Field = "fixed_cost"
	CostPerKM   Field = "cost_per_km"
	CostPerHour Field = "cost_per_hour"
	Shift       Field = "shift"
	ShiftFrom   Field = "shift_from"
	ShiftTo     Field = "shift_to"
	MaxDuration Field = "max_duration"
	BreakAfter  Field = "break_after"
	BreakLength Field = "break_length"
	Skills      Field = "skills"
	Speed       Field = "speed"
	MaxStops    Field = "max_stops"
	MaxKM       Field = "max_km"
)

// VehicleFields returns those that a column in a table of vehicles can be mapped to, in the order that people expect.
func VehicleFields() []Field {
	return []Field{
		Name, Preset, Length, Width, Height, Size, Payload, Count, FixedCost, CostPerKM, CostPerHour,
		Shift, ShiftFrom, ShiftTo, MaxDuration, BreakAfter, BreakLength, Skills, Speed, MaxStops, MaxKM,
	}
}

var (
	rests     = newTopic("break rest pause pauze descanso pausa przerwa mola перерыв nghỉ 휴식 휴게 休息 休憩")
	driving   = newTopic("after every driving nach lenkzeit na rijtijd après conduite tras después conducción após dopo guida po jazdy sonra после sau 운전 주기 驾驶 運転")
	costs     = newTopic("cost costs price rate fee hourly fixed eur usd gbp krw kosten preis prijs tarief coût prix tarif coste costo precio custo preço koszt stawka maliyet ücret стоимость цена ставка chiphí giá 비용 운임 단가 요금 고정비 成本 费用 費用 料金 固定費")
	distances = newTopic("km kilometre kilometer mi mile miles mileage distance range strecke afstand distancia distanza dystans mesafe км пробег 거리 公里 里程 距離")
	hourly    = newTopic("h hr hour hours hourly std stunde uur heure horaire hora ora orario godz godzinę saat час giờ 시간 小时 時間")
	speeds    = newTopic("speed kmh kph mph geschwindigkeit tempo snelheid vitesse velocidad velocidade velocità prędkość hız скорость tốcđộ 속도 速度 车速")
	stops     = newTopic("stops drops stopps arrêts paradas fermate przystanki durak остановок точек điểmgiao 배송지 站点 件数")
	shifts    = newTopic("shift working workday schicht arbeitszeit einsatzzeit dienst werktijd horaires turno jornada zmiana vardiya смена смены ca 근무 운행시간 班次 工作时间 勤務 稼働")
	limits    = newTopic("max maximum longest limit length duration dauer duur durée duración duração durata maks макс tốiđa 최대 最大 最长 最長")
	abilities = newTopic("skill skills equipment features capabilities ausstattung uitrusting équipement compétences equipamiento equipamento dotazione wyposażenie donanım оснащение оборудование thiếtbị 장비 특장 设备 装備")
	counts    = newTopic("count available units anzahl aantal cantidad quantidade quantità liczba ilość adet количество sốlượng 대수 수량 数量 台数 辆数")
	models    = newTopic("preset type model kind typ modell modèle tipo modelo modello tip тип модель loại 차종 모델 车型 車種")
	plates    = newTopic("plate registration reg kennzeichen kenteken immatriculation matrícula placa targa plaka госномер biểnsố 차량번호 车牌")
	others    = newTopic("door tür deur porte puerta driver fahrer chauffeur pallets paletten volume 기사")
)

// OfVehicles returns what a column holds in a table of vehicles, or "".
func OfVehicles(text string) Field {
	h, letters := Parse(text), cell.Letters(text)
	var s visitSense
	for _, word := range tokens(text) {
		for _, shift := range shifts {
			if len(shift) > len("ca") {
				word = strings.TrimPrefix(word, shift)
			}
		}
		s |= compose(visitTerms, []string{word}, joining)
	}
	isPrice := costs.isIn(text) || strings.ContainsFunc(text, func(r rune) bool { return unicode.Is(unicode.Sc, r) }) || strings.HasPrefix(letters, "per")
	switch end := map[visitSense]Field{opens: ShiftFrom, closes: ShiftTo}[s&(opens|closes)]; {
	case h.Field == Needs, abilities.isIn(text) && !models.isIn(text):
		return Skills
	case speeds.isIn(text) && !limits.isIn(text), letters == "kmh":
		return Speed
	case isPrice && distances.isIn(text), letters == "km당":
		return CostPerKM
	case isPrice && hourly.isIn(text):
		return CostPerHour
	case isPrice && !stops.isIn(text):
		return FixedCost
	case driving.isIn(text) && (rests.isIn(text) || limits.isIn(text) && !distances.isIn(text)):
		return BreakAfter
	case rests.isIn(text) && end == "":
		return BreakLength
	case isPrice, rests.isIn(text), speeds.isIn(text), others.isIn(text) && !shifts.isIn(text), h.Unit.Kind() == cell.Volume, h.OfSender, h.OfPlace:
		return ""
	case stops.isIn(text):
		return MaxStops
	case distances.isIn(text) && (limits.isIn(text) || strings.HasPrefix(letters, "range")):
		return MaxKM
	case limits.isIn(text) && (shifts.isIn(text) || s&(hours|lasting) != 0):
		return MaxDuration
	case end != "" && (shifts.isIn(text) || counts.isIn(text) || s&(hours|slot) != 0 || WindowEnd(text) != ""):
		return end
	case shifts.isIn(text), h.Field == Window:
		return Shift
	case NamesPayload(text), h.Field == MaxLoad:
		return Payload
	case slices.Contains([]Field{Length, Width, Height, Size}, h.Field):
		return h.Field
	case models.isIn(text):
		return Preset
	case counts.isIn(text), h.Field == Quantity && !NamesVehicles(text), strings.HasPrefix(letters, "numberof"), letters == "number":
		return Count
	case h.Field == Name, h.Field == ID && h.Rank == 0, plates.isIn(text), NamesVehicles(text):
		return Name
	}
	return ""
}
