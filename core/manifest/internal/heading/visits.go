package heading

import (
	"slices"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/clock"
)

// visitSense is a set of the things that the words stand for in a header about the call at a stop.
type visitSense uint32

const (
	slot visitSense = 1 << iota
	hours
	opens
	closes
	serving
	lasting
	urgency
	needing
	telephone
	person
	message
	atStop
	ofBuyer
	ofPayer
	joining
)

var visitTerms = cell.Index(map[visitSense]string{
	slot: "window windows slot timeslot tw timeframe timerange appointment openinghours businesshours receivinghours fenster öffnungszeit öffnungszeiten annahmezeit annahmezeiten venster tijdvak openingstijden " +
		"créneau plage fenêtre ventana franja janela finestra fascia okno przedział aralığı penceresi окно интервал khunggiờ 시간대 시간창 영업시간 时间窗 时间窗口 时段 时间段 营业时间 時間帯 時間枠 時間指定 指定時間 営業時間",
	hours: "time times hour hours zeit zeiten uhrzeit tijd tijden heure heures horaire horaires temps hora horas horario horaria tiempo tempo ora orario oraria czas czasowe godzina godziny saat saati zaman süre " +
		"время времени часы временное giờ thờigian 시간 시각 时间 時間 時刻",
	opens: "from start begin open opens opening earliest ready after notbefore von ab beginn anfang frühestens früheste van vanaf vroegste début ouverture desde inicio apertura abertura dalle inizio od początek başlangıç " +
		"с от начало từ bắtđầu 시작 부터 开始 最早 起 開始 から",
	closes: "to end until till close closes closing latest due by before deadline bis ende spätestens späteste tot eind einde uiterlijk fin fermeture limite hasta cierre até fim alle fine entro koniec bitiş " +
		"по до конец окончание đến kếtthúc 종료 까지 마감 结束 最晚 截止 止 終了 まで",
	serving:           "service servicing unload unloading dwell onsite entlade ablade stand aufenthalt los déchargement servicio descarga serviço atendimento servizio scarico sosta obsługi rozładunku hizmet servis boşaltma обслуживания разгрузки phụcvụ dỡhàng 작업 하차 하역 서비스 체류 服务 卸货 停留 作業 荷降ろし 滞在",
	lasting:           "duration dauer duur durée duración duração durata süresi длительность 소요 时长 所要",
	serving | lasting: "stoptime timeatstop timeonsite timeperstop stoppzeit stoptijd",
	urgency:           "priority prio urgency urgent priorität dringlichkeit prioriteit priorité prioridad prioridade priorità priorytet öncelik приоритет срочность ưutiên 우선순위 우선도 중요도 긴급 优先级 優先度 優先順位",
	needing: "needs need requires requirement requirements skill skills anforderung anforderungen vereisten exigences besoins compétences requisitos habilidades requisiti wymagania gereksinimler требования yêucầu " +
		"요구사항 필요장비 필요조건 차량조건 车辆要求 所需设备 必要装備 車両条件",
	telephone: "phone telephone tel mobile cell cellphone mob telefon handy mobil rufnummer telefoon mobiel portable teléfono móvil celular telefone telemóvel cellulare telefonu телефон тел điệnthoại sđt " +
		"전화 연락처 휴대폰 핸드폰 휴대전화 电话 手机 联系方式 電話 携帯",
	person:           "contact attn attention ansprechpartner kontakt contactpersoon contacto contato contatto referente osobakontaktowa yetkili ilgilikişi контакт контактноелицо liênhệ 담당자 联系人 担当者",
	message:          "note notes instruction instructions message comment comments remark remarks hinweis hinweise notiz anweisung anweisungen instructie instructies consignes instrucciones instruções istruzioni wskazówki notu комментарий 메모 메시지 메세지 요청사항 留言 备注 メモ 指示",
	atStop:           "delivery deliver del drop stop site arrival arrive visit ship shipping driver recipient receiver consignee access liefer anliefer anlieferung lieferung zustell empfänger fahrer lever aflever bezorg ontvanger chauffeur livraison destinataire entrega destinatario consegna dostawy odbiorcy teslimat alıcı доставки получателя giao giaohàng ngườinhận 배송 배달 납품 도착 방문 수취인 수령인 받는분 기사 配送 送货 送达 收货 收货人 收件人 配達 納品 お届け お届け先 届け先",
	atStop | ofBuyer: "customer client buyer kunde kunden klant cliente klienta müşteri клиента 고객 구매자 주문자 客户 买家 顧客",
	ofPayer:          "billing bill",
	joining:          "of the at in on per for no nr number nummer numéro numer номер số 번호 号码 番号 name person nom nombre nome 명 level required requested preferred desired planned estimated special vehicle first second st nd hh mm ss wunsch gewünschte de du d di da do le la 희망 요청 예상 가능 希望 要求 期望",
})

// skills names what a column of yes and no may ask of a vehicle. The words of a line mean the same.
var skills = cell.Index(map[string]string{
	"lift":     "taillift liftgate tailgate tailgatelift hebebühne ladebordwand laadklep hayon trampilla plataformaelevadora sponda spondaidraulica winda гидроборт bửngnâng 리프트 파워게이트 尾板 パワーゲート",
	"crane":    "crane hiab kran kraan grue grúa guindaste gru hds vinç манипулятор 크레인 吊车 クレーン ユニック",
	"forklift": "forklift moffett mitnahmestapler kooiaap 지게차 叉车 フォークリフト",
	"jack":     "palletjack pallettruck hubwagen pompwagen transpalette transpaleta",
	"chilled":  "chilled refrigerated refrigeration reefer fridge kühlung gekühlt gekoeld réfrigéré frigo refrigerado refrigerato chłodnia soğutmalı рефрижератор 냉장 冷藏 冷蔵",
	"frozen":   "frozen freezer tiefkühl diepvries surgelé congelado surgelato 냉동 冷冻 冷凍",
	"adr":      "adr hazmat dangerousgoods gefahrgut 위험물 危险品 危険物",
	"crew":     "twoman twoperson twomancrew 2man 2person",
})

var asking = cell.Index(map[bool]string{true: "required requires require req needed needs need has with y n yes no per erforderlich benötigt nodig requis 필요 여부 유무"})

// SkillIn returns a header without its words for asking: "tail lift" for "Tail lift required?".
func SkillIn(text string) string {
	first, _, _ := strings.Cut(strings.ToLower(text), "(")
	words := strings.FieldsFunc(first, func(r rune) bool { return strings.ContainsRune(" \n_?/:", r) })
	name := strings.Join(slices.DeleteFunc(words, func(word string) bool { return asking[cell.Fold(word)] }), " ")
	return strings.TrimSuffix(strings.TrimSuffix(name, "여부"), "필요")
}

// SkillKey is the same for the spellings and translations of one skill.
func SkillKey(skill string) string {
	if key, known := skills[cell.Letters(skill)]; known {
		return key
	}
	return cell.Letters(skill)
}

// TimeUnit returns the seconds in the unit that a header ends with, or 0. "Opening hours" has none.
func TimeUnit(text string) float64 {
	words := tokens(text)
	if len(words) == 0 || slices.Contains(words, "hh") {
		return 0
	}
	last := words[len(words)-1]
	if last == "ss" {
		return 1
	}
	if visitTerms[last]&hours != 0 && !strings.ContainsAny(text, "([（") && !slices.Contains(words, "in") && !slices.Contains(words, "service") {
		return 0
	}
	return clock.Unit(last)
}

func visitSenses(text string) visitSense {
	words := tokens(text)
	if TimeUnit(text) > 0 && len(words) > 1 {
		words = words[:len(words)-1]
	}
	// The "to" of "Ship to phone" ends no window.
	if len(words) > 2 && words[1] == "to" && visitTerms[words[0]] == atStop {
		words = slices.Delete(words, 1, 2)
	}
	return compose(visitTerms, words, joining)
}

// WindowEnd returns the end of a window that a bare "From" or "Until" would be, or "".
func WindowEnd(text string) Field {
	return map[visitSense]Field{opens: WindowFrom, closes: WindowTo}[visitSenses(text)]
}

// RankRemote is that of a header which need not be about the delivery at all, such as a bare "Time".
const RankRemote = 3

// visitOf reads a header about the call at a stop. It is vague if other things go by that name too.
func visitOf(text string) (h Heading, known bool) {
	s := visitSenses(text)
	has := func(some visitSense) bool { return s&some != 0 }
	isTimed := TimeUnit(text) > 0 && TimeUnit(text) < clock.Hour
	switch {
	case skills[cell.Letters(SkillIn(text))] != "":
		h.Field, h.Vague = Needs, true
	case has(telephone), has(person) && slices.ContainsFunc(tokens(text), func(word string) bool { return placeTerms[word] == numbered }):
		h.Field = Phone
	case has(message) && has(atStop):
		h.Field = Note
	case has(message):
		return h, false
	case has(person):
		h.Field = Contact
	case has(urgency):
		h.Field = Priority
	case has(needing) && !has(slot|hours):
		h.Field = Needs
	case has(opens) != has(closes) && has(slot|hours|atStop):
		h.Field, h.Vague = map[bool]Field{true: WindowFrom, false: WindowTo}[has(opens)], !has(slot)
	case has(slot), has(opens) && has(closes) && has(hours):
		h.Field = Window
	case has(serving) && (has(hours|lasting) || TimeUnit(text) > 0), has(lasting|hours|atStop) && isTimed:
		h.Field, h.Vague = Service, !has(serving)
	case has(lasting), s == serving && cell.Letters(text) == "service":
		h.Field, h.Vague, h.Guess = Service, true, !has(atStop)
	case has(hours):
		h.Field, h.Vague = Window, true
	default:
		return h, false
	}
	switch h.Aside = true; {
	case has(ofPayer), h.Field == Window && h.Vague && !has(atStop):
		h.Rank = RankRemote
	case has(ofBuyer), h.Vague:
		h.Rank = 2
	case !has(atStop) && (h.Field == Phone || h.Field == Contact):
		h.Rank = 1
	}
	return h, true
}
