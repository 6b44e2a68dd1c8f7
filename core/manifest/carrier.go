package manifest

import (
	"slices"
	"strings"

	"github.com/stowline/stowline/core/job"
	"github.com/stowline/stowline/core/manifest/internal/cell"
	"github.com/stowline/stowline/core/manifest/internal/heading"
)

// carrierHeaders may stand over what each line goes on or into. Most stand over hauliers too, so the values decide.
var carrierHeaders = cell.Index(map[bool]string{
	true: "carrier carriers carriertype loadcarrier loadingcarrier unitload unitloadtype packon packin packinto packonto loadon loadonto shipon goeson palletiseon palletizeon " +
		"ladungsträger ladungstraeger ladehilfsmittel lademittel lhm ladingdrager drager support supportdecharge soporte soportedecarga supporto suporte nośnik taşıyıcı носитель " +
		"운반구 운반용기 적재용기 물류용기 물류기기 캐리어 载具 載具 承载器具 搬送容器 積載容器",
})

// carrierWords name the presets. A pallet of no stated kind is a Euro pallet.
var carrierWords = cell.Index(map[string]string{
	"euro": "euro eur eur1 epal epal1 europallet europallets eurpallet epalpallet europalette europaletten paletteeurope paletteeuro europalet paleteuropeo europaleta europalete " +
		"bancaleepal 1200x800 800x1200 120x80 80x120 европаллет европоддон 유로팔레트 유로파렛트 欧标托盘 欧式托盘 ユーロパレット",
	"industrial": "industrial industrialpallet eur2 epal2 eur3 epal3 ukpallet blockpallet industriepalette blokpallet paletteindustrielle paletindustrial " +
		"1200x1000 1000x1200 120x100 100x120 финпаллет 산업용팔레트 산업용파렛트 工业托盘",
	"gma":  "gma gmapallet uspallet 48x40 40x48 48x40pallet gma팔레트 美式托盘",
	"cage": "cage cages rollcage rollcages rollcontainer rolcontainer rollbehälter rollwagen rolltainer rollconteneur rolls jaularodante 롤테이너 롤케이지 笼车 カゴ車 かご車 カゴ台車 ролкейдж",
	"tote": "tote totes totebox eurobox eurocontainer klt behälter mehrwegbehälter bak bac cubeta cassetta pojemnik 토트 토트박스 周转箱 週轉箱 オリコン 通い箱",
	job.NoCarrier: "loose loosely looseloaded floorloaded no lose los vrac envrac suelto agranel sfuso solto luzem dökme навалом россыпью rời " +
		"낱개 개별 산적 없음 散装 散货 バラ バラ積み",
})

// carrierIn returns the id of the carrier that a cell names, or "".
func (r *reader) carrierIn(text string) string {
	own, letters := r.options.Carriers, cell.Letters(strings.ReplaceAll(text, "×", "x"))
	if at := slices.IndexFunc(own, func(id string) bool { return strings.EqualFold(id, text) }); at >= 0 {
		return own[at]
	}
	if id := carrierWords[letters]; id != "" {
		return id
	}
	for _, preset := range job.CarrierPresets() {
		if letters == cell.Letters(strings.ReplaceAll(preset.Name, "×", "x")) {
			return preset.ID
		}
	}
	// Only the bare word: "Pallet Express" is a haulier.
	if packaging, _ := cell.ParsePackaging(letters); packaging == job.Pallet && !hasDigit(letters) {
		return "euro"
	}
	return ""
}

func (c *clues) asCarrier() heading.Field {
	isCarrier := func(text string) bool { return c.reader.carrierIn(text) != "" }
	if carrierHeaders[c.letters] && c.most(isCarrier) && !c.most(isYesNo) {
		return heading.Carrier
	}
	return ""
}

// readCarrier gives none to a line that is a pallet or a crate already, as one of a pallet's size on a pallet is.
func (l *line) readCarrier() {
	p, text := &l.parcel, l.text(l.row, heading.Carrier)
	if text == "" {
		return
	}
	id := l.carrierIn(text)
	if c := (&job.Job{}).CarrierNamed(id); c != nil && c.Kind == job.PalletCarrier && p.Packaging == "" && isPalletSize(l.sizesMM(l.row)) {
		p.Packaging = job.Pallet
	}
	if !p.Forked() {
		p.Carrier = id
	}
}

func (r *reader) warnOfCarriers(lines []*line) {
	var unknown []string
	for i := 0; i < len(lines) && r.has(heading.Carrier); i++ {
		if text := r.text(lines[i].row, heading.Carrier); !cell.IsBlank(text) && r.carrierIn(text) == "" {
			unknown = append(unknown, text)
		}
	}
	if len(unknown) > 0 {
		r.warn(r.doubtOver(heading.Carrier, Finding{Code: unknownCarriers, Values: distinct(unknown, contentSample)}))
	}
}
