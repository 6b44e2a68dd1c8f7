import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const scanAndGo: Catalogue["scanAndGo"] = {
  added: (id) => `${id}をスキャンすると場所が出ます。`,
  close: "残りはここにない",
  closeHint: "欠品として記録し、次の配送先に進みます。",
  closeQuestion: (count) => `${formatNumber(count)}個を積まずに続けますか？`,
  first: "先に取る",
  firstHint: "大きい物・重い物：これを先に",
  last: "直前の荷物",
  left: (count) => `残り${formatNumber(count)}個`,
  loaded: (id) => `${id}は積込済みです`,
  loadedHint: "何も確定していません。",
  notYet: (stop) => `まだです：${stop}`,
  notYetBag: "まだです：袋は最後",
  notYetHint: (id, open) => `${id}を戻してください。現在の積込：${open}。`,
  orScan: "または次の荷物をスキャン",
  plan: { title: "計画どおりに積む", hint: "画面が荷物を指示します。最も多く積めます。" },
  prompt: "どれでもスキャン",
  repeated: "同じラベルです",
  repeatedHint: "何も確定していません。別のケースなら、もう一度スキャンしてください。",
  scan: { title: "スキャン積込", hint: "積込中の配送先の荷物をどれでもスキャン。次のスキャンで確定します。" },
  tight: "ほぼ満載です。スキャン積込では、計画なら積める荷物が100個中数個残ることがあります。",
};
