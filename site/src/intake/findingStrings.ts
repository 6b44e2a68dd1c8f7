import { formatNumber, plural, strings } from "../i18n";

interface Parts {
  value: string;
  field: string;
  values: string;
  /** "row 4", or "3 rows (4, 9, 12)". */
  rows: string;
  count: number;
}

type Sentences = Record<string, (parts: Parts) => string>;

const english = {
  unreadable: () => "This file cannot be read",
  unsupported: () => "This kind of file cannot be read. Save the list as .xlsx or CSV.",
  too_large: () => "This list is beyond the limits",
  no_parcels: () => "This file lists no parcels",
  bad_job: () => "This job has a mistake in it",
  bad_option: () => "That setting does not fit this file",

  which_sheet: () => "Which sheet is the cargo list?",
  which_encoding: () => "In which language was this file saved?",
  missing_column: ({ field }) => `Which column holds “${field}”?`,
  which_column: ({ field }) => `Which of these columns holds “${field}”?`,
  which_length_unit: () => "In which unit are the sizes?",
  which_weight_unit: () => "In which unit are the weights?",
  which_decimal: () => "How are decimals written in this list?",
  which_weight_per: () => "Is a weight that of one piece, or of the whole row?",

  missing_value: ({ field }) => `“${field}” is missing.`,
  not_number: ({ value }) => `“${value}” is not a number.`,
  not_positive: ({ value }) => `“${value}” must be more than 0.`,
  out_of_range: ({ value, values }) => `“${value}” is beyond the limit of ${values}.`,
  not_whole: ({ value }) => `“${value}” is not a whole number.`,
  not_sizes: ({ value }) => `“${value}” is not three sizes, such as 40x30x20.`,
  not_yes_no: ({ value }) => `“${value}” is neither yes nor no.`,
  wrong_unit: ({ value }) => `“${value}” is not in a unit that suits this column.`,
  too_long: ({ value }) => `“${value}” is too long.`,
  extra_cells: ({ value }) => `“${value}” is beyond the last column. A comma inside a cell may have shifted the row.`,

  foreign_fields: ({ values }) => `Fields of another program were passed over: ${values}.`,
  parcels_without_weight: ({ count, values }) =>
    `No weight for ${plural(count, "parcel")} (${values}). Crush and payload checks count them as 0 kg.`,
  no_weights: () => "This list has no weights, so nothing is checked for crushing or payload.",
  rows_without_weight: ({ rows }) => `No weight in ${rows}. Crush and payload checks count them as 0 kg.`,
  only_sheet: ({ value }) => `Only the sheet “${value}” looks like a cargo list.`,
  encoding_taken: ({ value }) => `The text was read as ${value}.`,
  stray_bytes: () => "Some characters are damaged, and are shown as \uFFFD.",
  unused_columns: ({ values }) => `Columns not used: ${values}.`,
  skipped_rows: ({ rows }) => `Left out as totals, headers or remarks: ${rows}.`,
  hidden_rows: ({ rows }) => `Included, though hidden in the spreadsheet: ${rows}.`,
  zero_quantity: ({ rows }) => `Left out for a quantity of 0: ${rows}.`,
  blank_quantity: ({ rows }) => `No quantity in ${rows}, so counted as 1.`,
  blank_flag: ({ rows }) => `Empty in ${rows}, so taken as yes.`,
  kilograms_taken: () => "No unit is given, so taken as kg.",
  unit_overridden: ({ value, values }) => `The list says ${values}, but is read in ${value} as you chose.`,
  point_taken: ({ value }) => `The point in “${value}” was taken as a decimal point.`,
  weight_per_piece: () => "Taken as the weight of one piece.",
  weight_per_row: () => "Taken as the weight of the whole row, and divided by the quantity.",
  unknown_packaging: ({ values }) => `Taken as boxes: ${values}.`,
  repeated_ids: ({ values }) => `Repeated ids were numbered to tell them apart: ${values}.`,
  damaged_ids: ({ value }) =>
    `A spreadsheet has rounded long numbers such as ${value}. They will not match their labels.`,
  stops_joined: ({ values }) => `Stops that differ only in case or spacing were taken as one: ${values}.`,
  stops_averaged: ({ values }) => `Stops with several positions were put at their middle: ${values}.`,
  stops_as_mentioned: () =>
    "The stops are numbered, but will be delivered in the order in which the list first names them.",
} satisfies Sentences;

const korean: Record<keyof typeof english, Sentences[string]> = {
  unreadable: () => "파일을 읽을 수 없습니다",
  unsupported: () => "읽을 수 없는 파일 형식입니다. 목록을 .xlsx 또는 CSV로 저장하세요.",
  too_large: () => "목록이 한도를 넘습니다",
  no_parcels: () => "파일에 화물이 없습니다",
  bad_job: () => "작업 파일에 오류가 있습니다",
  bad_option: () => "이 파일에 맞지 않는 설정입니다",

  which_sheet: () => "화물 목록은 어느 시트인가요?",
  which_encoding: () => "어느 언어로 저장한 파일인가요?",
  missing_column: ({ field }) => `‘${field}’ 항목은 어느 열인가요?`,
  which_column: ({ field }) => `다음 중 ‘${field}’ 항목은 어느 열인가요?`,
  which_length_unit: () => "치수의 단위는 무엇인가요?",
  which_weight_unit: () => "중량의 단위는 무엇인가요?",
  which_decimal: () => "이 목록은 소수점을 어떻게 쓰나요?",
  which_weight_per: () => "중량은 한 개의 값인가요, 행 전체의 값인가요?",

  missing_value: ({ field }) => `‘${field}’ 값이 없습니다.`,
  not_number: ({ value }) => `‘${value}’ 값은 숫자가 아닙니다.`,
  not_positive: ({ value }) => `‘${value}’ 값은 0보다 커야 합니다.`,
  out_of_range: ({ value, values }) => `‘${value}’ 값이 한도(${values})를 넘습니다.`,
  not_whole: ({ value }) => `‘${value}’ 값은 정수가 아닙니다.`,
  not_sizes: ({ value }) => `‘${value}’ 값은 40x30x20 같은 세 치수가 아닙니다.`,
  not_yes_no: ({ value }) => `‘${value}’ 값은 예/아니오가 아닙니다.`,
  wrong_unit: ({ value }) => `‘${value}’ 값의 단위가 이 열에 맞지 않습니다.`,
  too_long: ({ value }) => `‘${value}’ 값이 너무 깁니다.`,
  extra_cells: ({ value }) => `‘${value}’ 값이 마지막 열 밖에 있습니다. 셀 안의 쉼표 때문에 행이 밀렸을 수 있습니다.`,

  foreign_fields: ({ values }) => `다른 프로그램의 필드는 건너뛰었습니다: ${values}`,
  parcels_without_weight: ({ count, values }) =>
    `화물 ${formatNumber(count)}개(${values})에 중량이 없습니다. 눌림과 적재량 검사에서 0 kg으로 계산합니다.`,
  no_weights: () => "목록에 중량이 없어 눌림과 적재량을 검사하지 않습니다.",
  rows_without_weight: ({ rows }) => `${rows}에 중량이 없습니다. 눌림과 적재량 검사에서 0 kg으로 계산합니다.`,
  only_sheet: ({ value }) => `‘${value}’ 시트만 화물 목록으로 보입니다.`,
  encoding_taken: ({ value }) => `${value} 인코딩으로 읽었습니다.`,
  stray_bytes: () => "깨진 글자는 \uFFFD 기호로 표시합니다.",
  unused_columns: ({ values }) => `사용하지 않은 열: ${values}`,
  skipped_rows: ({ rows }) => `합계, 머리글, 메모로 보고 제외했습니다: ${rows}`,
  hidden_rows: ({ rows }) => `숨겨진 행도 포함했습니다: ${rows}`,
  zero_quantity: ({ rows }) => `수량이 0이어서 제외했습니다: ${rows}`,
  blank_quantity: ({ rows }) => `${rows}에 수량이 없어 1개로 계산했습니다.`,
  blank_flag: ({ rows }) => `${rows}이 비어 있어 ‘예’로 보았습니다.`,
  kilograms_taken: () => "단위가 없어 kg으로 보았습니다.",
  unit_overridden: ({ value, values }) => `목록에는 ${values} 단위로 적혀 있지만 선택한 ${value} 단위로 읽습니다.`,
  point_taken: ({ value }) => `‘${value}’의 점은 소수점으로 보았습니다.`,
  weight_per_piece: () => "한 개의 중량으로 보았습니다.",
  weight_per_row: () => "행 전체의 중량으로 보고 수량으로 나누었습니다.",
  unknown_packaging: ({ values }) => `박스로 보았습니다: ${values}`,
  repeated_ids: ({ values }) => `중복된 번호에는 순번을 붙였습니다: ${values}`,
  damaged_ids: ({ value }) => `스프레드시트가 긴 번호를 ${value}처럼 반올림했습니다. 라벨과 맞지 않습니다.`,
  stops_joined: ({ values }) => `대소문자나 공백만 다른 배송지는 하나로 합쳤습니다: ${values}`,
  stops_averaged: ({ values }) => `좌표가 여러 개인 배송지는 가운데 지점을 씁니다: ${values}`,
  stops_as_mentioned: () => "배송지에 번호가 있지만, 목록에 처음 나온 순서대로 배송합니다.",
};

/** What core/manifest finds, by its code. */
export const findingText = strings<Sentences>(english, korean);
