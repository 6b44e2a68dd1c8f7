package heading

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/stowline/stowline/core/manifest/internal/cell"
)

// placeSense is a set of the things that the words of an address's header stand for. Exports put such headers
// together from whose address it is and which part: "Ship To - Postal Code", "Lieferstraße", "수취인주소".
type placeSense uint32

const (
	street placeSense = 1 << iota
	house
	postcode
	city
	province
	country
	latitude
	longitude
	// long is a longitude beside a latitude, and else a length.
	long
	broad
	geo
	axisX
	axisY
	named
	numbered
	spot

	delivery
	halt
	receiver
	buyer
	billing
	sender
	linking
)

var placeTerms = cell.Index(map[placeSense]string{
	street: "street streets streetaddress road address addresses addr adress strasse str anschrift adresse adres straat rue voie calle dirección domicilio rua morada logradouro endereço " +
		"indirizzo ulica adresi sokak cadde улица адрес địachỉ đường 주소 도로명 지번 地址 街道 住所 番地",
	house:    "house building hausnummer hausnr huisnummer huisnr civico domu kapı дом дома sốnhà 건물번호 门牌号",
	postcode: "postcode postalcode postal zip zipcode pincode eircode plz postleitzahl cp codepostal códigopostal cep cap kodpocztowy postakodu индекс почтовыйиндекс mãbưuđiện mãbưuchính 우편번호 邮编 邮政编码 郵便番号",
	city: "city town suburb locality village municipality ort stadt wohnort plaats woonplaats stad gemeente ville commune localité ciudad localidad población municipio cidade localidade " +
		"città comune località miasto miejscowość şehir ilçe город населенныйпункт thànhphố 도시 시군구 市 城市 市区町村",
	province: "state province county district prefecture bundesland provincie département provincia województwo область tỉnh 시도 省 省份 都道府県",
	country:  "country land pays país paese nazione kraj ülke страна quốcgia 국가 国家 国",

	latitude:  "lat latitude latitud latitudine lattitude breitengrad breedtegraad enlem широта vĩđộ 위도 纬度 緯度",
	longitude: "lng lon longitude longitudine longtitude längengrad laengengrad lengtegraad boylam долгота kinhđộ 경도 经度 経度 經度",
	long:      "long longitud länge laenge długość",
	broad:     "breite szerokość",
	geo: "geo gps wgs coord coords coordinate coordinates geocode geocoded geolocation geographic geogr geografische geographische geográfica geograficzna koordinate koordinaten coördinaten " +
		"coordonnées coordenada coordenadas współrzędne koordinat координаты tọađộ 좌표 위경도 坐标 座標 经纬度",
	axisX: "x", axisY: "y",
	named:    "name names party company firstname lastname fullname firma naam nom nombre nome nazwa adı имя tên 명 이름 성명 姓名 名称 氏名 名",
	numbered: "no nr num number nummer numéro numer номер",
	spot:     "location place point site position lieu lugar luogo local miejsce punto standort ubicación 장소 위치 地点",

	delivery: "ship shipping to deliver delivery deliv del dest unload unloading liefer lieferung versand ziel entlade ablade zustell aflever bezorg verzend lever los " +
		"livraison entrega envío destino consegna spedizione destinazione dostawy dostawa teslimat доставки доставка giao giaohàng 배송 배송지 배달 도착 도착지 하차 하차지 납품 납품처 收货 收件 送货 配送 目的地 配送先 届け先 お届け先 送付先 納品先",
	delivery | halt: "stop drop dropoff destination",
	receiver:        "recipient receiver consignee empfänger warenempfänger ontvanger destinataire destinatario odbiorca odbiorcy alıcı получатель получателя ngườinhận 수취인 수령인 수령자 수하인 받는분 받는사람 收货人 收件人 受取人",
	buyer:           "customer cust client buyer store shop kunde kunden käufer klant cliente klient klienta müşteri клиента kháchhàng 고객 거래처 구매자 주문자 客户 买家 顧客 注文者",
	buyer | named:   "ragionesociale razónsocial razãosocial raisonsociale",
	billing:         "bill billing billto invoice invoicing payment soldto rechnung rechnungs factuur facturation facturación faturamento cobrança fatturazione faktury fatura 청구 청구지 账单 請求先",
	sender | spot:   "shippingpoint versandstelle",
	sender: "from sender shipper consignor origin orig source src pickup pick collection collect loading start depot warehouse seller supplier vendor return item absender abhol belade lade herkunfts ursprungs afzender ophaal laad " +
		"expéditeur enlèvement origine remitente origen recogida remetente origem mittente ritiro nadawca nadawcy gönderici отправителя отправитель ngườigửi 보내는분 보내는사람 발송인 송하인 출발지 상차지 원산지 发货 发货人 寄件人 发件人 依頼主 ご依頼主 発送元",
	linking: "formatted shipment line lines per of the and up off full complete main post code deg degrees decimal dd de du la d da do di und zeile ligne línea full completa complète 기본 상세 전체 详细 の",
})

// placeSenses reads a header that has only such terms, or else returns 0.
func placeSenses(words []string) placeSense { return compose(placeTerms, words, linking) }

// compose returns the senses of words that are put together from terms, but for that of the terms that only link.
func compose[Sense ~uint32](terms map[string]Sense, words []string, linking Sense) Sense {
	// A shorter term may be inside a word by chance.
	const shortestPart, longestTerm = 3, 32
	text, isEdge := "", map[int]bool{0: true}
	for _, word := range words {
		text += word
		isEdge[len(text)] = true
	}
	from := make([]Sense, len(text)+1)
	from[len(text)] = linking
	for at := len(text) - 1; at >= 0; at-- {
		for end := min(len(text), at+longestTerm); end > at && from[at] == 0; end-- {
			if term := text[at:end]; from[end] != 0 && terms[term] != 0 && (isEdge[at] && isEdge[end] || len(term) >= shortestPart) {
				from[at] = from[end] | terms[term]
			}
		}
	}
	return from[0] &^ linking
}

// The ranks of a stop's names, as in names.
const (
	RankStop = iota
	RankZone
	RankDestination
	RankRegion
	RankCustomer
)

// rankBuyer is that of an address which is used only if the list has none for delivery.
const rankBuyer = 2

// placeOf reads the header of a part of an address, or of a position.
func placeOf(words []string) (h Heading, known bool) {
	s := placeSenses(words)
	has := func(some placeSense) bool { return s&some != 0 }
	switch {
	case has(latitude) && has(longitude|long):
		h.Field = Coordinates
		first := slices.IndexFunc(words, func(word string) bool { return placeTerms[word]&(latitude|longitude|long) != 0 })
		h.EastFirst = first >= 0 && placeTerms[words[first]] != latitude
	case has(latitude), has(geo) && has(broad):
		h.Field = Lat
	case has(longitude), has(geo) && has(long):
		h.Field = Lng
	case has(geo) && has(axisX) != has(axisY):
		h.Field, h.Vague = map[bool]Field{false: Lat, true: Lng}[has(axisX)], true
	case has(geo):
		h.Field, h.EastFirst = Coordinates, slices.Contains(words, "经纬度")
	case has(sender) && has(long|spot):
	case has(long | broad | axisX | axisY):
		return h, false
	case has(postcode):
		h.Field = Postcode
	case has(city):
		h.Field = City
	case has(province | country):
		h.Aside, h.OfPlace = true, has(province|delivery|receiver) && !has(sender)
		return h, true
	case has(house) && !has(named), has(street) && has(numbered):
		h.Field = HouseNumber
	case has(street):
		h.Field = Street
	case has(delivery|receiver|buyer) && has(spot) && !has(numbered), has(halt) && has(named):
		h.Field, h.Rank = Stop, RankDestination
	case has(delivery|receiver|buyer) && has(named), has(receiver) && !has(numbered):
		h.Field, h.Rank = Stop, RankCustomer
	default:
		return h, false
	}
	switch {
	case has(sender):
		return Heading{Aside: true, OfSender: true}, true
	case has(billing):
		return Heading{Aside: true, OfPlace: true}, true
	case h.Field == Stop && has(buyer) && h.Rank == RankCustomer:
		h.Rank++
	case h.Field == Stop, has(delivery | receiver):
	case has(buyer):
		h.Rank = rankBuyer
	default:
		h.Rank = 1
	}
	return h, true
}

// hintsAtPlace reports whether a header that is not understood has a word for a part of an address.
func hintsAtPlace(words []string) bool {
	const shortestHint = 3
	var s placeSense
	for _, word := range words {
		if utf8.RuneCountInString(word) > shortestHint || word == "zip" || word == "plz" || word == "lat" || word == "ort" || word[0] >= utf8.RuneSelf {
			s |= placeSenses([]string{word})
		}
	}
	isElectronic := slices.ContainsFunc(words, func(word string) bool { return word == "ip" || strings.HasSuffix(word, "mail") })
	return s&(street|postcode|city|latitude|longitude|geo) != 0 && s&sender == 0 && !isElectronic
}

// AsLongitude reads a header such as "Long" or "Longitud destino" as it is meant beside a latitude.
func AsLongitude(text string) (h Heading, may bool) {
	words := tokens(text)
	if placeSenses(words)&long == 0 {
		return h, false
	}
	return placeOf(append(words, "geo"))
}
