import { strings } from "../i18n";

export const text = strings(
  {
    screens: "Screens",
    routes: { home: "Jobs", setup: "Set-up", overview: "Plan", guide: "Load", reports: "Reports" },
    settings: "Settings",
    language: "Language",
    modelMade: "The Korean text is model-made, and no translator has checked it.",
    units: "Units",
    metric: "cm, kg",
    imperial: "inches, lb",
    theme: "Theme",
    themes: { auto: "Automatic", light: "Light", dark: "Dark" },
    crashed: "This screen stopped working",
    crashedHint: "Everything you confirmed is saved. Reload to go on from the same parcel.",
    reload: "Reload",
  },
  {
    screens: "화면",
    routes: { home: "작업", setup: "준비", overview: "계획", guide: "상차", reports: "보고서" },
    settings: "설정",
    language: "언어",
    modelMade: "한국어 문구는 AI 모델이 번역했으며 번역가의 검수를 거치지 않았습니다.",
    units: "단위",
    metric: "cm, kg",
    imperial: "인치, lb",
    theme: "테마",
    themes: { auto: "자동", light: "밝게", dark: "어둡게" },
    crashed: "화면에 문제가 생겼습니다",
    crashedHint: "확인한 내용은 모두 저장되어 있습니다. 새로 고치면 같은 화물부터 이어집니다.",
    reload: "새로 고침",
  },
);
