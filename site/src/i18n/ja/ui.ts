import type { Catalogue } from "../catalogue";

export const pager: Catalogue["pager"] = {
  first: "最初のページ",
  last: "最後のページ",
  next: "次のページ",
  previous: "前のページ",
  range: (from, to, all) => `${all}件中${from}～${to}`,
};

export const ui: Catalogue["ui"] = {
  cancel: "キャンセル",
  close: "閉じる",
  failed: (cause) => `失敗しました：${cause}`,
  notANumber: "数値を入力してください。",
};
