import type { Catalogue } from "../catalogue";
import { formatLength, formatNumber, formatPercent, formatWeight } from "../format";

export const breaches: Catalogue["breaches"] = {
  more: (count) => `、ほか${formatNumber(count)}個`,
  other: (rule) => `ルール「${rule}」に違反します。`,
  rules: {
    orientation: () => "向き：この向きには置けません。",
    tipping: (_4, kg, most) =>
      `横倒し：${most ? `重量は${formatWeight(kg)}です。${formatWeight(most)}を超える荷物は倒せません` : "重すぎて倒せません"}。`,
    door: () => "扉：この向きでは開口部を通りません。",
    payload: (_4, kg, most) =>
      `積載量：${most ? `積荷が${formatWeight(kg)}になります。上限は${formatWeight(most)}です` : "積荷が重すぎます"}。`,
    bounds: (_4, top, most) =>
      most
        ? `高さ：上面が${formatLength(top)}になります。上限は${formatLength(most)}です。`
        : "範囲：荷室からはみ出します。",
    refused: () => "同じサイズの荷物が以前ここに入りませんでした。",
    lifting: (_4, kg, most) =>
      `持ち上げ：${most ? `${formatWeight(kg)}の荷物は${formatLength(most)}より上に上げられません` : "この高さに上げるには重すぎます"}。`,
    floor_only: () => "床置き：床に置く必要があります。",
    pin: () => "ピン留め：ピン留めした荷物の妨げになります。",
    overlap: (who) => `重なり：${who || "設備または既存の積荷"}にぶつかります。`,
    support: (_4, held, least) =>
      least && held < least
        ? `支え：底面の支持は${formatPercent(held)}です。${formatPercent(least)}必要です。`
        : "支え：底面の支えが足りません。",
    vinyl: (who) => `ビニール袋：${who || "ビニール袋"}の上はビニール袋のみです。`,
    fragile: (who) => `ワレモノ：${who || "ワレモノ"}の上はワレモノのみです。`,
    bearing: (who) => `重量：${who ? `${who}またはその下の荷物` : "下の荷物"}が耐えられません。`,
    blocked: (who) => `干渉：この荷物と${who || "ほかの荷物"}を順番どおりに積み降ろしできません。`,
    path: (who) => `搬入経路：${who ? `${who}と互いに扉からの経路をふさぎます` : "扉からの経路がありません"}。`,
    reach: (who, _4, most) =>
      `リーチ：${who || "ほかの荷物"}があるため、${most ? `${formatLength(most)}を超えて` : "無理に"}身を乗り出す必要があります。`,
    tolerance: (who) => `寸法誤差：少しでも誤差があると${who && `${who}の横に`}入りません。`,
    sequence: () => "順序：先に降ろす荷物の上に載っています。",
    unseated: (who) => `${who}の支えがなくなりました。次に積み直します。`,
    settled: (who) => `${who}を確認：上にあった荷物の高さが変わりました。`,
    undermined: (who) => `支え：${who}の下の支えが足りません。`,
    axles: () => "軸重：上限を超えます。",
    consignment: () => "一括貨物：同じ車両で運ぶ必要があります。",
  },
};

export const editor: Catalogue["editor"] = {
  bringBack: "自動で配置",
  chooseAnother: "別の荷物を探す",
  confirmed: "その荷物は積込済みです。",
  done: "完了",
  edits: {
    fits: "ここに置けます",
    displaces: "ほかの荷物の移動が必要",
    breaks: "ここは不可",
    impossible: "ここは不可",
  },
  facts: {
    fits: "ルール違反なし",
    displaces: "この場所は危険です",
    breaks: "この場所は危険です",
    impossible: "そこには置けません",
  },
  find: "荷物を探す",
  hint: "荷物をタップし、ドラッグかボタンで動かします。置いた荷物はピン留めされます。",
  keys: "キー：[ と ] で選択、矢印・Page Up・Page Downで移動、Rで回す、Tで倒す、Enterで置く、Escapeで戻す、Pでピン留め、Deleteで除外。",
  leaveOut: "除外",
  next: "次の荷物",
  notFound: "動かせる荷物に、該当するIDや名前はありません。",
  onTop: (count) => `上の${formatNumber(count)}個は配置し直されます。`,
  outside: (count) => `未積載（${formatNumber(count)}）`,
  picker: "荷物の位置",
  pickerHint: "実際の位置をタップするか、そこへドラッグします。",
  picture: "計画です。荷物を選び、ドラッグかキーで動かします。",
  pin: "ピン留め",
  pinned: "ピン留め済み",
  planRest: "残りを計画",
  previous: "前の荷物",
  pushedOut: (count) => `${formatNumber(count)}個の場所がなくなります。残りを計画するか、元に戻してください。`,
  putBack: "元の場所へ",
  putHere: "ここに置く",
  redo: "やり直す",
  searching: "ピン留めを保って計画中…",
  shown: "表示する荷物（積込順）",
  steps: { in: "奥", out: "扉", left: "左", right: "右", up: "上", down: "下", turn: "回す", tip: "倒す" },
  tally: (placed, all, pinned) =>
    `${formatNumber(all)}個中${formatNumber(placed)}個配置 · ピン留め${formatNumber(pinned)}個`,
  title: "計画を編集",
  under: (count) => `下の${formatNumber(count)}個も一緒にピン留めされます。`,
  undo: "元に戻す",
  unpin: "ピン解除",
};
