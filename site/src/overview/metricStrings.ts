import { strings } from "../i18n";

export const metricText = strings(
  {
    title: "How good is this plan?",
    hint: "Beside it stands the same job packed by the research paper’s method that Stowline builds on. A tick marks the better figure.",
    unequal: "The two load different parcels, so the room they take cannot be compared.",
    measure: "Measure",
    ours: "This plan",
    paper: "Paper’s method",
    better: "better",
    higher: "Higher is better.",
    lower: "Lower is better.",
    placed: "Parcels that fit",
    metrics: {
      density: {
        name: "Tightness (density)",
        meaning: "How much of the space that the load takes up is parcel and not air.",
      },
      vu: { name: "Vehicle filled (VU)", meaning: "The parcels’ volume, as a share of the whole load space." },
      evu: {
        name: "Outline of the load (EVU)",
        meaning: "One box drawn round the whole load, as a share of the usable space.",
      },
      vpr: {
        name: "Space used up (VPR)",
        meaning: "The parcels and the gaps shut in behind them, as a share of the usable space.",
      },
      m2: {
        name: "Held on three sides (M2)",
        meaning: "Parcels that touch a wall or a neighbour on three or four sides.",
      },
      dsc: { name: "Firmly wedged (DSC)", meaning: "Parcels with over three quarters of their side area in contact." },
    },
  },
  {
    title: "이 계획은 얼마나 좋은가요?",
    hint: "Stowline의 바탕이 된 논문의 방식으로 같은 작업을 실었을 때와 비교합니다. 더 나은 쪽에 체크 표시가 있습니다.",
    unequal: "실린 화물이 서로 달라 차지하는 공간은 비교할 수 없습니다.",
    measure: "지표",
    ours: "이 계획",
    paper: "논문 방식",
    better: "더 나음",
    higher: "높을수록 좋습니다.",
    lower: "낮을수록 좋습니다.",
    placed: "실리는 화물",
    metrics: {
      density: { name: "촘촘함 (밀도)", meaning: "짐이 차지한 공간 중 빈틈이 아닌 화물의 비율입니다." },
      vu: { name: "적재율 (VU)", meaning: "적재함 전체에 대한 화물 부피의 비율입니다." },
      evu: { name: "짐의 외곽 (EVU)", meaning: "짐 전체를 감싸는 상자가 가용 공간에서 차지하는 비율입니다." },
      vpr: { name: "소모된 공간 (VPR)", meaning: "화물과 그 뒤에 갇힌 빈틈이 가용 공간에서 차지하는 비율입니다." },
      m2: { name: "세 면 지지 (M2)", meaning: "옆면 셋 이상이 벽이나 다른 화물에 닿은 화물의 비율입니다." },
      dsc: { name: "밀착 (DSC)", meaning: "옆면 넓이의 4분의 3 넘게 맞닿은 화물의 비율입니다." },
    },
  },
);
