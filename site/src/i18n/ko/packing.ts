import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const packing: Catalogue["packing"] = {
  batch: (product, count) => `${product}: ${formatNumber(count)}개`,
  block: (across, high, deep, count) =>
    `가로 ${formatNumber(across)}줄, 높이 ${formatNumber(high)}단, 깊이 ${formatNumber(deep)}줄: ${formatNumber(count)}상자`,
  blockPlace: (front, left, up) => `앞벽에서 ${front}, 왼쪽 벽에서 ${left}, 바닥에서 ${up} 지점부터 쌓습니다.`,
  blocksHint: "나란히 놓이는 같은 품목의 블록은 한 벽씩 함께 쌓습니다.",
  carriers: "빈 팔레트, 롤테이너, 토트",
  columns: {
    vehicle: "차량",
    product: "품목",
    code: "코드",
    order: "주문",
    count: "상자 수",
    weight: "무게",
    volume: "부피",
    metres: "적재 미터",
  },
  eachLies: (across, high, deep) => `상자마다 너비 ${across}, 높이 ${high}, 깊이 ${deep}입니다.`,
  fleetPrint: { title: "패킹 리스트 인쇄", hint: "어느 차량에 어떤 품목이 실리는지 보여 줍니다." },
  fleetSheets: { title: "적재표 인쇄", hint: "차량별 적재 방법을 순서대로 보여 줍니다." },
  fleetWorkbook: { title: "패킹 리스트 XLSX", hint: "차량별 시트와 전체 시트가 들어 있습니다." },
  layoutHint: "품목이 번갈아 실리므로 앞에서부터 한 벽씩, 바닥부터 쌓으세요. 아래는 품목별 위치입니다.",
  metresHint: "화물이 차지하는 바닥 길이를 품목별 바닥 면적에 따라 나눈 값입니다.",
  rest: (count) => `나머지 ${formatNumber(count)}개는 그림처럼 채웁니다`,
  save: "XLSX로 저장",
  seal: (number) => `봉인 ${number}`,
  staysBehind: "남는 화물",
  title: "패킹 리스트",
  total: "합계",
};
