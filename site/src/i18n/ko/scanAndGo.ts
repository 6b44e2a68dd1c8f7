import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const scanAndGo: Catalogue["scanAndGo"] = {
  added: (id) => `이제 ${id} 화물을 스캔하면 자리가 나옵니다.`,
  close: "나머지는 없습니다",
  closeHint: "누락으로 기록하고 다음 배송지로 넘어갑니다.",
  closeQuestion: (count) => `화물 ${formatNumber(count)}개 없이 계속할까요?`,
  first: "먼저 실을 것",
  firstHint: "크거나 무거운 화물부터 실으세요",
  last: "마지막 화물",
  left: (count) => `${formatNumber(count)}개 남음`,
  loaded: (id) => `이미 실은 화물: ${id}`,
  loadedHint: "아무것도 확인되지 않았습니다.",
  notYet: (stop) => `아직 아닙니다: ${stop}`,
  notYetBag: "아직 아닙니다: 비닐 포장은 마지막에",
  notYetHint: (id, open) => `${id} 내려놓으세요. 지금 싣는 곳: ${open}.`,
  orScan: "또는 다음 화물 스캔",
  plan: { title: "계획대로 싣기", hint: "화면이 화물을 하나씩 지정합니다. 가장 많이 실립니다." },
  prompt: "아무 화물이나 스캔하세요",
  repeated: "같은 라벨입니다",
  repeatedHint: "아무것도 확인되지 않았습니다. 다른 상자라면 한 번 더 스캔하세요.",
  scan: { title: "스캔하며 싣기", hint: "지금 배송지의 화물을 아무거나 스캔하세요. 다음 스캔이 확인을 대신합니다." },
  tight: "차량이 거의 찹니다. 스캔하며 실으면 계획대로라면 실릴 화물이 백 개에 몇 개꼴로 남을 수 있습니다.",
};
