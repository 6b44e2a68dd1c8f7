import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const packing: Catalogue["packing"] = {
  batch: (product, count) => `${product}：${formatNumber(count)}個`,
  block: (across, high, deep, count) =>
    `横${formatNumber(across)}×高さ${formatNumber(high)}×奥行${formatNumber(deep)}：${formatNumber(count)}ケース`,
  blockPlace: (front, left, up) => `前壁から${front}、左壁から${left}、高さ${up}から積みます。`,
  blocksHint: "横に並ぶ同じ商品のブロックは、1面ずつまとめて積みます。",
  carriers: "空のパレット・カゴ車・オリコン",
  columns: {
    vehicle: "車両",
    product: "商品",
    code: "コード",
    order: "注文",
    count: "ケース数",
    weight: "重量",
    volume: "容積",
    metres: "積載長（m）",
  },
  eachLies: (across, high, deep) => `1個は幅${across}、高さ${high}、奥行${deep}です。`,
  fleetPrint: { title: "パッキングリストを印刷", hint: "どの車両に何を積むかの一覧。" },
  fleetSheets: { title: "積付表を印刷", hint: "車両ごとの積み方を順に示します。" },
  fleetWorkbook: { title: "パッキングリスト（XLSX）", hint: "車両別のシートと全体のシート。" },
  layoutHint: "品目が入り交じるため、前から1列ずつ、床から順に積んでください。以下は品目ごとの位置です。",
  metresHint: "積荷が占める床の長さを、各品目の床面積で按分しています。",
  rest: (count) => `残り${formatNumber(count)}個は図のとおりに詰める`,
  save: "XLSXで保存",
  seal: (number) => `封印${number}`,
  staysBehind: "積み残し",
  title: "パッキングリスト",
  total: "合計",
};
