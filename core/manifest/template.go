package manifest

// The templates begin with a byte-order mark, without which Excel takes UTF-8 for a code page.
const (
	englishTemplate = "\ufeff" +
		"ID,Name,Length (cm),Width (cm),Height (cm),Unit weight (kg),Quantity,Stop,Stop order,Packaging,This side up,Stackable,Max load (kg),Barcode," +
		"Address,Postcode,Latitude,Longitude,Time window,Service time (min),Priority,Needs,Contact,Phone,Driver note\r\n" +
		"A-001,Books,34,25,21,6.5,4,North,1,box,no,yes,,,4 Mill Lane,LS1 4AB,,,08:00-12:00,10,high,,Goods in,,Ring at the side door\r\n" +
		"A-002,Chilled fish,41,31,28,5,1,North,1,styrofoam,yes,yes,15,,4 Mill Lane,LS1 4AB,,,,,,,,,\r\n" +
		"A-003,Glassware,48,38,34,4.2,1,South,2,box,yes,no,,,9 Quay Road,YO1 7HH,,,after 13:00,5,normal,,Reception,,\r\n" +
		"A-004,Shirts,35,25,6,0.6,3,South,2,vinyl,no,yes,,,9 Quay Road,YO1 7HH,,,,,,,,,\r\n"
	koreanTemplate = "\ufeff" +
		"박스번호,품명,가로(cm),세로(cm),높이(cm),개당 중량(kg),수량,배송지,배송순서,포장,천지무용,적재가능,허용하중(kg),바코드," +
		"주소,우편번호,위도,경도,배송 시간대,작업 시간(분),우선순위,필요 장비,담당자,전화번호,배송 메모\r\n" +
		"A-001,도서,34,25,21,6.5,4,북부,1,박스,아니오,예,,,중앙로 4,04524,,,08:00-12:00,10,높음,,입고 담당,,옆문에서 호출\r\n" +
		"A-002,냉장 생선,41,31,28,5,1,북부,1,스티로폼,예,예,15,,중앙로 4,04524,,,,,,,,,\r\n" +
		"A-003,유리그릇,48,38,34,4.2,1,남부,2,박스,예,아니오,,,항만로 9,22101,,,13시 이후,5,보통,,안내 데스크,,\r\n" +
		"A-004,셔츠,35,25,6,0.6,3,남부,2,비닐,아니오,예,,,항만로 9,22101,,,,,,,,,\r\n"

	englishVehicles = "\ufeff" +
		"Vehicle,Preset,Length (cm),Width (cm),Height (cm),Payload (kg),Count,Fixed cost,Cost per km,Cost per hour,Shift,Max duration (h),Break after (h),Break (min),Skills,Speed (km/h)\r\n" +
		"Van,sprinter,,,,,2,60,0.4,25,07:00-17:00,9,,,,40\r\n" +
		"Box truck,,610,245,230,2800,1,110,0.7,30,06:00-16:00,9,4.5,45,tail lift,35\r\n"
	koreanVehicles = "\ufeff" +
		"차량,차종,길이(cm),너비(cm),높이(cm),적재량(kg),대수,고정비,km당 비용,시간당 비용,근무 시간,최대 운행 시간(h),연속 운전 후 휴식(h),휴식(분),장비,속도(km/h)\r\n" +
		"1톤 탑차,porter,,,,,2,60000,400,15000,07:00-17:00,9,,,,40\r\n" +
		"윙바디,,610,245,230,2800,1,110000,700,20000,06:00-16:00,9,4,30,리프트,35\r\n"
)

// Template returns a CSV file to fill in, which is read with no questions. It is in Korean for the
// language "ko", and else in English.
func Template(language string) []byte {
	if language == "ko" {
		return []byte(koreanTemplate)
	}
	return []byte(englishTemplate)
}

// VehicleTemplate is Template for a table of vehicles.
func VehicleTemplate(language string) []byte {
	if language == "ko" {
		return []byte(koreanVehicles)
	}
	return []byte(englishVehicles)
}
