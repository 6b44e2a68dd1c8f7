package manifest

// The templates begin with a byte-order mark, without which Excel takes UTF-8 for a code page.
const (
	englishTemplate = "\ufeff" +
		"ID,Name,Length (cm),Width (cm),Height (cm),Unit weight (kg),Quantity,Stop,Stop order,Packaging,This side up,Stackable,Max load (kg),Barcode\r\n" +
		"A-001,Books,34,25,21,6.5,4,North,1,box,no,yes,,\r\n" +
		"A-002,Chilled fish,41,31,28,5,1,North,1,styrofoam,yes,yes,15,\r\n" +
		"A-003,Glassware,48,38,34,4.2,1,South,2,box,yes,no,,\r\n" +
		"A-004,Shirts,35,25,6,0.6,3,South,2,vinyl,no,yes,,\r\n"
	koreanTemplate = "\ufeff" +
		"박스번호,품명,가로(cm),세로(cm),높이(cm),개당 중량(kg),수량,배송지,배송순서,포장,천지무용,적재가능,허용하중(kg),바코드\r\n" +
		"A-001,도서,34,25,21,6.5,4,북부,1,박스,아니오,예,,\r\n" +
		"A-002,냉장 생선,41,31,28,5,1,북부,1,스티로폼,예,예,15,\r\n" +
		"A-003,유리그릇,48,38,34,4.2,1,남부,2,박스,예,아니오,,\r\n" +
		"A-004,셔츠,35,25,6,0.6,3,남부,2,비닐,아니오,예,,\r\n"
)

// Template returns a CSV file to fill in, which is read with no questions. It is in Korean for the
// language "ko", and else in English.
func Template(language string) []byte {
	if language == "ko" {
		return []byte(koreanTemplate)
	}
	return []byte(englishTemplate)
}
