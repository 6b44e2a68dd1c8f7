import type { Catalogue } from "../catalogue";

export const securingStep: Catalogue["securingStep"] = {
  ahead: "今設置してください。次の荷物でこの隙間がふさがります。",
  before: "次の荷物の前に",
  beforeDoor: "扉を閉める前に",
  done: "設置済み",
  more: (count) => `この後あと${count}か所`,
  picture: "固縛する場所",
  skip: "スキップ",
  skipped: "スキップしました。扉を閉める前に再確認します。",
  undone: "元に戻しました：その固縛は未実施です。",
};
