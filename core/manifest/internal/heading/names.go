package heading

import (
	"slices"
	"strings"

	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/remark"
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
	Diameter     Field = "diameter"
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
	Fragile      Field = "fragile"
	FloorOnly    Field = "floor_only"
	Consignment  Field = "consignment"
	Purchase     Field = "purchase_order"
	Carrier      Field = "carrier"
	Volume       Field = "volume"
	PalletCount  Field = "pallets"
	Street       Field = "street"
	HouseNumber  Field = "house_number"
	Postcode     Field = "postcode"
	City         Field = "city"
	Status       Field = "status"
	// PerPackage divides the quantity, as units per carton do.
	PerPackage Field = "per_package"
	// CartonNumbers has one number or a range, whose end may stand in LastCartonNumber.
	CartonNumbers    Field = "carton_numbers"
	LastCartonNumber Field = "last_carton_number"

	// The call at a stop. A window is in one cell or in two, and there may be a second.
	Window      Field = "window"
	WindowFrom  Field = "window_from"
	WindowTo    Field = "window_to"
	Window2     Field = "window2"
	Window2From Field = "window2_from"
	Window2To   Field = "window2_to"
	Service     Field = "service"
	Priority    Field = "priority"
	Needs       Field = "needs"
	Contact     Field = "contact"
	Phone       Field = "phone"
	Note        Field = "note"

	// Depth stands for whichever of the three sizes a list has no other word for.
	Depth Field = "depth"
)

// Fields returns those that a column can be mapped to, in the order that people expect.
func Fields() []Field {
	return slices.Concat([]Field{
		ID, Name, Length, Width, Height, Diameter, Size, Weight, Quantity, PerPackage, PalletCount, CartonNumbers, LastCartonNumber, Volume,
		Stop, Street, HouseNumber, Postcode, City, StopOrder, Lat, Lng, Coordinates,
	}, VisitFields(), []Field{
		Status, Consignment, Purchase, Packaging, Carrier, Barcode,
		Upright, Tiltable, Orientation, Stackable, NotStackable, Fragile, FloorOnly, MaxLoad, MaxLayers, Handling, ECT, Thickness, LengthUnit, WeightUnit,
	})
}

// VisitFields returns those that describe the call at a stop.
func VisitFields() []Field {
	return []Field{Window, WindowFrom, WindowTo, Window2, Window2From, Window2To, Service, Priority, Needs, Contact, Phone, Note}
}

// Flags returns the fields that hold a yes or a no.
func Flags() []Field { return []Field{Stackable, NotStackable, Upright, Tiltable, Fragile, FloorOnly} }

// Rule returns what a yes says in a flag's column, and 0 for any other field.
func (f Field) Rule() remark.Rule { return flagRules[f] }

var flagRules = map[Field]remark.Rule{
	Stackable: remark.Stackable, NotStackable: remark.NoStack, Upright: remark.Upright, Tiltable: remark.Tiltable,
	Fragile: remark.Fragile, FloorOnly: remark.FloorOnly,
}

// Kind returns what the field's unit measures.
func (f Field) Kind() cell.Kind {
	switch f {
	case Length, Width, Height, Depth, Diameter, Size, Thickness:
		return cell.Length
	case Weight, MaxLoad, Payload:
		return cell.Weight
	case Volume:
		return cell.Volume
	case ECT:
		return cell.Crush
	default:
		return cell.Plain
	}
}

// names gives the headers that are not put together from terms, without spaces, units or filler words. A bar begins a
// lower rank: such a column is used only if the list has none of a higher one.
var names = map[Field]string{
	ID: "id parcelid packageid cartonid boxid ctnid caseid crateid 아이디 화물번호 | " +
		"tracking trackingno trackingnumber trackingid waybill waybillno awb 송장번호 운송장번호 운송장 송장 | " +
		"sku skuid skucode code ref reference referenceno itemno itemnumber productno partno partnumber article articleno articlenumber artikelnummer artikelnr " +
		"품번 품목코드 상품코드 제품코드 상품번호 코드 货号 品番 编号 型号 型番 商品コード artnr artikelcode référence referencia código codice codicearticolo kod indeks ürünkodu stokkodu артикул код mãhàng mãsảnphẩm | orderno ordernumber orderid amazonorderid salesrecordnumber salesorder auftrag auftragsnr auftragsnummer bestellnummer bestellnr ordernummer commande ncommande pedido npedido numeroordine nrzamówienia siparişno номерзаказа mãđơnhàng 订单号 订单编号 注文番号 주문번호 | parcel package | no nr num # 번호 순번 序号 番号 pos lp sırano stt",
	Name: "name itemname productname 품명 품목명 상품명 제품명 화물명 이름 naam nom nombre bezeichnung 名称 品名 货物名称 商品名 产品名称 商品名称 製品名 nome nazwa nazwatowaru ürünadı наименование название tênhàng tênhànghóa tênsảnphẩm artikelbezeichnung | " +
		"description desc descriptionofgoods omschrijving beschreibung désignation descripción descrição descrizione opis açıklama описание môtả libellé warenbezeichnung 설명 내용물 描述 货物描述 | item product goods cargo commodity contents label artikel 품목 상품 제품 화물 content inhalt inhoud contenu contenido conteúdo contenuto zawartość içerik содержимое 内容 内容物 内容品 ware produkt produit producto artículo produto prodotto articolo towar ürün товар hànghóa 产品 商品 品目",
	Quantity: " | | | amount shipped ordered bestellt geliefert",
	Stop: "stop stopid stopno stopnumber deliverystop drop dropno dropnumber stopp stoppnr stopnr arrêt parada fermata przystanek durak 정류지 정차지 경유지 하차지 배송지 | zone zoneid deliveryzone 구역 배송구역 권역 배송권역 존 区域 | " +
		"destination dest deliverto shipto 도착지 목적지 납품처 bestemming ziel destino destinazione 目的地 配送先 納品先 届け先 entladestelle miejscedostawy teslimyeri пунктназначения điểmgiao | " +
		"area region 지역 | customer consignee recipient 고객 고객명 거래처 수취인 받는분 kunde empfänger klant client destinataire cliente destinatario klient odbiorca müşteri alıcı клиент получатель kháchhàng 客户 收货人 顧客",
	StopOrder:    "stoporder stopsequence stopseq deliveryorder deliverysequence dropsequence droporder routeorder dropseq deliveryseq routesequence visitorder unloadingorder unloadingsequence unloadorder entladereihenfolge lieferreihenfolge losvolgorde ordredelivraison ordendeentrega ordemdeentrega ordinediconsegna kolejnośćdostawy teslimatsırası порядокдоставки thứtựgiao 配送顺序 配送順 배송순서 배송순번 하차순서 방문순서",
	Packaging:    "packaging packagingtype packagetype packagetext packing packingtype packtype pkgtype 포장 포장재 포장유형 포장형태 포장종류 포장타입 포장구분 포장재질 verpakking verpackung verpackungsart emballage conditionnement embalaje tipoembalaje tipodeembalaje embalagem imballo imballaggio opakowanie rodzajopakowania ambalaj ambalajtipi упаковка видупаковки типупаковки đónggói baobì 包装 包装类型 包装方式 荷姿 梱包形態 | type kind material pack 유형 종류 재질",
	Barcode:      "barcode barcodeno ean gtin upc sscc qrcode 바코드 바코드번호 条码 条形码 バーコード jan strichcode codebarres códigodebarras codiceabarre kodkreskowy barkod штрихкод mãvạch",
	Upright:      "thissideup thiswayup thisendup sideup upright keepupright uprightonly tsu notilt donottilt donottip norotation norotate 천지무용 세움 세워서 세워싣기 눕힘금지 상하주의 상하고정 방향고정 회전금지 회전불가",
	Tiltable:     "tiltable tippable cantilt tilt tiltallowed allowtilt 눕힘가능 눕힘 kantelbaar kippbar | rotatable rotate rotation rotateallowed rotationallowed allowrotation allowrotate canrotate 회전 회전가능 회전허용 可旋转",
	Orientation:  "vertical orientation orientations 방향 적재방향",
	Stackable:    "stackable stack stacking canstack stackallowed stackingallowed 적재가능 적층가능 다단적재 다단적재가능 적층 쌓기가능 stapelbaar stapelbar gerbable empilable apilable 可堆叠",
	NotStackable: "notstackable nonstackable unstackable nostack nostacking donotstack toponly 적재금지 적재불가 상적금지 상단적재금지 적층금지 적층불가",
	Fragile:      "fragile fragility breakable 파손주의 易碎 易碎品",
	FloorOnly:    "flooronly bottomonly floorloadonly 바닥적재",
	Consignment:  "consignment consignmentno consignmentnumber consignmentid keeptogether shiptogether sendung sendungsnummer sendungsnr zending 묶음배송 묶음번호 합배송",
	Purchase:     "po pono ponumber ponr poref customerpo customerpono buyerpo purchaseorder purchaseorderno purchaseordernumber einkaufsbestellung inkooporder bondecommande ordendecompra 발주번호 발주서번호 구매주문번호 po번호 po号 采购订单号 采购单号 発注番号",
	MaxLoad: "chargemaxdessus maksobciążenieodgóry 顶部最大承重 " +
		"maxload maximumload topload maxtopload maxstackload stackload maxstackweight maxweightontop maxloadontop loadontop weightontop loadlimit loadbearing " +
		"최대하중 허용하중 상부하중 적재하중 상단하중 최대적재하중 상부허용하중 내하중 auflast maxauflast stapellast chargemax cargamáxima caricomassimo maxobciążenie макснагрузка 承重 最大承重 耐荷重",
	MaxLayers: "maxlayers maximumlayers maxtiers stacklimit 최대단수 적재단수 최대적재단수 maxstack maxstacking stackinglimit maxstacklayers stapelfaktor maxlagen 堆码层数 堆叠层数 最大层数 最大堆码层数 段積み数 最大段数",
	Handling:  "handling handlinginstructions 취급주의 취급 취급사항 specialhandling handhabung manutention manipulación 取扱 取扱注意 荷扱い | remarks remark notes note comments comment instructions 비고 메모 특이사항 specialinstructions bemerkung bemerkungen hinweis hinweise anmerkung opmerking opmerkingen remarque remarques observations commentaire observaciones notas observações obs osservazioni uwagi notlar примечание примечания комментарий ghichú 备注 備註 備考 注意事项 注意事項 摘要",
	ECT:       "ect ectrating edgecrush edgecrushtest boardgrade 边压强度 수직압축강도",
	Thickness: "boardthickness wallthickness 골판지두께 | thickness 두께",
}

// RankOrderNumber is that of an id which all the lines of an order share.
const RankOrderNumber = 3

type meaning struct {
	field Field
	rank  int
}

var meanings = func() map[string]meaning {
	all := map[string]meaning{}
	for field, list := range names {
		for rank, words := range strings.Split(list, "|") {
			for word := range strings.FieldsSeq(words) {
				all[cell.Fold(word)] = meaning{field, rank}
			}
		}
	}
	return all
}()

var (
	// fillers say what is measured, or add nothing.
	fillers = cell.Index(map[bool]string{
		true: "box carton ctn case package packed pkg parcel item product cargo goods piece pc pcs unit each outer outside external ext master " +
			"lineitem shipping delivery of the in is per dimensions dimension dims dim size value y n yes no yn stop",
	})
	// Korean and Chinese join their filler words to the header.
	joinedFillers = strings.Fields("박스 상자 카톤 상품 제품 화물 포장 택배 외부 배송지 여부 유무 外箱 包装 货物 是否")
	contentWords  = strings.Fields("conten conteudo inhalt inhoud zawarto icerik содержим noidung 내용 内容")
	// unitLabels announce a unit in a title row.
	unitLabels = strings.Fields("unit dimension size measure length weight 단위 치수 규격 크기 중량 무게 单位 単位 einheit masse gewicht eenheid afmeting maten poids medida peso misur wymiar waga olcu размер вес kich 尺寸 寸法 重量")
)
