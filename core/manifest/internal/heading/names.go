package heading

import (
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/cell"
)

// Field is what a column holds.
type Field string

// The fields. Their names are also the words that the user gives to map a column.
const (
	ID           Field = "id"
	Name         Field = "name"
	Length       Field = "length"
	Width        Field = "width"
	Height       Field = "height"
	Size         Field = "size"
	Weight       Field = "weight"
	Quantity     Field = "quantity"
	Stop         Field = "stop"
	StopOrder    Field = "stop_order"
	Lat          Field = "lat"
	Lng          Field = "lng"
	Coordinates  Field = "coordinates"
	Packaging    Field = "packaging"
	Barcode      Field = "barcode"
	Upright      Field = "upright"
	Tiltable     Field = "tiltable"
	Orientation  Field = "orientation"
	Stackable    Field = "stackable"
	NotStackable Field = "not_stackable"
	MaxLoad      Field = "max_load"
	MaxLayers    Field = "max_layers"
	Handling     Field = "handling"
	ECT          Field = "ect"
	Thickness    Field = "thickness"
	LengthUnit   Field = "length_unit"
	WeightUnit   Field = "weight_unit"

	// Depth stands for whichever of the three sizes a list has no other word for.
	Depth Field = "depth"
)

// Fields returns those that a column can be mapped to, in the order that people expect.
func Fields() []Field {
	return []Field{
		ID, Name, Length, Width, Height, Size, Weight, Quantity, Stop, StopOrder, Lat, Lng, Coordinates, Packaging, Barcode,
		Upright, Tiltable, Orientation, Stackable, NotStackable, MaxLoad, MaxLayers, Handling, ECT, Thickness, LengthUnit, WeightUnit,
	}
}

// Kind returns what the field's unit measures.
func (f Field) Kind() cell.Kind {
	switch f {
	case Length, Width, Height, Depth, Size, Thickness:
		return cell.Length
	case Weight, MaxLoad:
		return cell.Weight
	default:
		return cell.Plain
	}
}

// names gives each field's headers without case, spaces, units or filler words. A bar begins a
// lower rank: such a column is used only if the list has none of a higher one.
var names = map[Field]string{
	ID: "id parcelid packageid cartonid boxid parcelno parcelnumber packageno cartonno ctnno boxno caseno 아이디 박스번호 화물번호 箱号 | " +
		"tracking trackingno trackingnumber trackingid waybill waybillno awb 송장번호 운송장번호 운송장 송장 | " +
		"sku skuid skucode code ref reference referenceno itemno itemnumber productno partno partnumber article articleno articlenumber artikelnummer artikelnr " +
		"품번 품목코드 상품코드 제품코드 상품번호 코드 货号 品番 编号 | orderno ordernumber orderid 주문번호 | parcel package | no nr num # 번호 순번 序号",
	Name: "name itemname productname 품명 품목명 상품명 제품명 화물명 이름 naam nom nombre bezeichnung 名称 品名 货物名称 商品名 | " +
		"description desc descriptionofgoods omschrijving beschreibung désignation descripción 설명 내용물 | item product goods cargo commodity contents label artikel 품목 상품 제품 화물",
	Length: "length lenght lengh 가로 길이 장 lengte länge laenge lange longueur largo lunghezza comprimento 长 长度 長 長さ длина | l len lg lgth long",
	Width:  "width widht witdh breadth 세로 너비 폭 breedte breite largeur ancho larghezza largura 宽 宽度 寬 幅 ширина | w wid wd wdth wide b 넓이",
	Height: "height heigth hieght hight 높이 고 hoogte höhe hoehe hohe hauteur alto altura altezza 高 高度 高さ высота | h ht hgt hght hei high tall",
	Depth:  "depth 깊이 diepte tiefe profondeur 深 奥行 奥行き | d dep dp deep",
	Size: "dimensions dimension dims dim measurements 치수 afmetingen abmessungen maße masse dimensiones medidas 尺寸 寸法 | " +
		"size sizes measurement meas 크기 사이즈 규격 größe 规格 サイズ",
	Weight: "weight wieght weigth grossweight grosswt gw gross actualweight mass 중량 무게 실중량 gewicht bruttogewicht brutogewicht poids poidsbrut peso pesobruto 重量 毛重 重さ вес | " +
		"wt wgt wght | netweight netwt nw 순중량 nettogewicht 净重",
	Quantity: "cartons ctns ctn boxes cases packages pkgs parcels colli colis cartonqty ctnqty boxqty cartonquantity boxquantity boxcount cartoncount packagecount " +
		"noofcartons noofctns noofboxes noofpackages noofpkgs numberofcartons numberofboxes numberofpackages numberofparcels 박스수 박스수량 상자수 카톤수 포장수 포장수량 箱数 件数 | " +
		"quantity quantitiy qty qnty qte qté count 수량 개수 갯수 aantal hoeveelheid anzahl menge quantité quantite cantidad quantità quantidade 数量 個数 количество | " +
		"pcs pieces units ea q stück stk stuks noofpieces numberofpieces | amount",
	Stop: "stop stopid stopno stopnumber deliverystop drop dropno 정류지 정차지 경유지 하차지 배송지 | zone zoneid deliveryzone 구역 배송구역 권역 배송권역 존 区域 | " +
		"destination dest deliverto shipto 도착지 목적지 납품처 bestemming ziel destino 目的地 | address deliveryaddress 주소 배송주소 배송지주소 adres adresse 地址 | " +
		"area region 지역 | customer consignee recipient 고객 고객명 거래처 수취인 받는분",
	StopOrder:    "stoporder stopsequence stopseq deliveryorder deliverysequence dropsequence droporder routeorder 배송순서 배송순번 하차순서 방문순서",
	Lat:          "latitude lat 위도 breitengrad breedtegraad 纬度",
	Lng:          "longitude lng lon 경도 längengrad lengtegraad 经度",
	Coordinates:  "coordinates coords latlng latlon latlong latitudelongitude gps 좌표 위경도",
	Packaging:    "packaging packagingtype packagetype packagetext packing packingtype packtype pkgtype 포장 포장재 포장유형 포장형태 포장종류 포장타입 포장구분 포장재질 verpakking verpackung emballage embalaje 包装 包装类型 | type kind material pack 유형 종류 재질",
	Barcode:      "barcode barcodeno ean gtin upc sscc qrcode 바코드 바코드번호 条码 条形码",
	Upright:      "thissideup thiswayup thisendup sideup upright keepupright uprightonly tsu notilt donottilt donottip norotation norotate 천지무용 세움 세워서 세워싣기 눕힘금지 상하주의 상하고정 방향고정 회전금지 회전불가",
	Tiltable:     "tiltable tippable cantilt tilt tiltallowed allowtilt 눕힘가능 눕힘 kantelbaar kippbar | rotatable rotate rotation rotateallowed rotationallowed allowrotation allowrotate canrotate 회전 회전가능 회전허용 可旋转",
	Orientation:  "vertical orientation orientations 방향 적재방향",
	Stackable:    "stackable stack stacking canstack stackallowed stackingallowed 적재가능 적층가능 다단적재 다단적재가능 적층 쌓기가능 stapelbaar stapelbar gerbable empilable apilable 可堆叠",
	NotStackable: "notstackable nonstackable unstackable nostack nostacking donotstack toponly 적재금지 적재불가 상적금지 상단적재금지 적층금지 적층불가",
	MaxLoad: "maxload maximumload topload maxtopload maxstackload stackload maxstackweight maxweightontop maxloadontop loadontop weightontop loadlimit loadbearing " +
		"최대하중 허용하중 상부하중 적재하중 상단하중 최대적재하중 상부허용하중 내하중 auflast 承重",
	MaxLayers: "maxlayers maximumlayers maxtiers stacklimit 최대단수 적재단수 최대적재단수",
	Handling:  "handling handlinginstructions 취급주의 취급 취급사항 | remarks remark notes note comments comment instructions 비고 메모 특이사항 备注",
	ECT:       "ect ectknm",
	Thickness: "boardthickness wallthickness 골판지두께 | thickness 두께",
}

type meaning struct {
	field Field
	rank  int
}

var meanings = func() map[string]meaning {
	all := map[string]meaning{}
	for field, list := range names {
		for rank, words := range strings.Split(list, "|") {
			for word := range strings.FieldsSeq(words) {
				all[word] = meaning{field, rank}
			}
		}
	}
	return all
}()

var (
	// fillers say what is measured, or add nothing.
	fillers = cell.Index(map[bool]string{
		true: "box carton ctn case package packed pkg parcel item product cargo goods piece pc pcs unit each outer outside external ext master " +
			"shipping delivery of the in is per dimensions dimension dims dim size value y n yes no yn stop",
	})
	// Korean and Chinese join their filler words to the header.
	joinedFillers = strings.Fields("박스 상자 카톤 상품 제품 화물 포장 택배 외부 배송지 여부 유무 外箱 包装 货物 是否")
	pieceWords    = cell.Index(map[bool]string{true: "per unit each piece ea"})
	joinedPiece   = strings.Fields("박스당 개당 단위 개별 낱개 单件 单箱 每箱 单")
	totalWords    = cell.Index(map[bool]string{true: "total ttl tot line totaal gesamt"})
	joinedTotal   = strings.Fields("합계 전체 총 总 gesamt totaal")
	// unitLabels announce a unit in a title row.
	unitLabels = strings.Fields("unit dimension size measure length weight 단위 치수 규격 크기 중량 무게 单位 単位 einheit maße gewicht eenheid afmeting maten")
)
