import { strings } from "../i18n";

export const ruleText = strings(
  {
    rotations: {
      title: "How can the loader turn a parcel?",
      six: { title: "Any way", hint: "Turns it and tips it over, as a person can. Packs tightest." },
      two: { title: "Flat turns only", hint: "Spins it on the spot, but its top stays on top." },
      one: { title: "Not at all", hint: "It goes in exactly as it lies on the belt." },
    },
    order: {
      title: "In which order are parcels loaded?",
      planned: { title: "Best order within each stop", hint: "Last stop first. Packs tightest." },
      listed: { title: "List order within each stop", hint: "Last stop first, then as the list has them." },
      arrival: { title: "As they arrive", hint: "List order, whatever the stop. The driver may have to dig." },
    },
    vinyl: {
      title: "When do soft vinyl bags go in?",
      stop: { title: "After the boxes of their stop", hint: "Each stop’s parcels stay together." },
      load: { title: "After all the boxes", hint: "All bags end up on top or by the door." },
    },
    stacking: "Stacking",
    reset: "Use the usual rules",
    figures: {
      height_limit_mm: { label: "Stack no higher than", hint: "No parcel’s top is above this. Empty means the roof." },
      min_support: {
        label: "Share of the base that is held",
        hint: "At least this much of a parcel rests on something.",
      },
      environment_factor: {
        label: "Safety factor against crushing",
        hint: "A box’s test strength is divided by this. Raise it for damp or long trips.",
      },
      max_lift_mm: {
        label: "Lift over others by at most",
        hint: "How far a parcel may be raised to pass those in front.",
      },
      max_reach_mm: {
        label: "Reach over others by at most",
        hint: "How far in the loader can lean over the load. 0 means no limit.",
      },
      clearance_mm: { label: "Gap around each parcel", hint: "Side room for fingers or a gripper." },
      support_gap_mm: {
        label: "Tops count as level within",
        hint: "A top this little lower still holds the parcel above.",
      },
    },
    alwaysTitle: "Always kept",
    always: [
      "No parcel carries more than it can bear.",
      "Only vinyl lies on vinyl.",
      "This-side-up parcels are never tipped.",
      "The load stays within the payload.",
      "Each parcel can get in from the door, and out again in reverse order.",
    ],
  },
  {
    rotations: {
      title: "화물을 어떻게 돌릴 수 있나요?",
      six: { title: "모든 방향", hint: "사람처럼 돌리고 눕힐 수 있습니다. 가장 촘촘하게 실립니다." },
      two: { title: "수평 회전만", hint: "제자리에서 돌리되 윗면은 그대로 위를 향합니다." },
      one: { title: "돌리지 않음", hint: "벨트에 놓인 그대로 싣습니다." },
    },
    order: {
      title: "어떤 순서로 싣나요?",
      planned: { title: "배송지 안에서 최적 순서", hint: "마지막 배송지부터 싣습니다. 가장 촘촘하게 실립니다." },
      listed: { title: "배송지 안에서 목록 순서", hint: "마지막 배송지부터, 목록에 적힌 순서대로 싣습니다." },
      arrival: {
        title: "들어오는 순서",
        hint: "배송지와 상관없이 목록 순서입니다. 하차할 때 찾기 어려울 수 있습니다.",
      },
    },
    vinyl: {
      title: "비닐 포장은 언제 싣나요?",
      stop: { title: "같은 배송지의 상자 다음에", hint: "배송지별 화물이 한곳에 모입니다." },
      load: { title: "모든 상자를 실은 뒤에", hint: "비닐 포장이 모두 맨 위나 문 쪽에 놓입니다." },
    },
    stacking: "쌓기",
    reset: "기본 규칙 사용",
    figures: {
      height_limit_mm: { label: "최대 적재 높이", hint: "이보다 높이 쌓지 않습니다. 비워 두면 천장까지입니다." },
      min_support: { label: "받쳐지는 바닥면 비율", hint: "바닥면이 최소 이만큼은 받쳐져야 합니다." },
      environment_factor: {
        label: "눌림 안전 계수",
        hint: "상자의 시험 강도를 이 값으로 나눕니다. 습하거나 장거리면 높이세요.",
      },
      max_lift_mm: { label: "넘겨 들 수 있는 높이", hint: "앞에 놓인 화물을 넘기려고 들어 올릴 수 있는 높이입니다." },
      max_reach_mm: { label: "팔이 닿는 거리", hint: "화물 너머로 뻗을 수 있는 거리입니다. 0이면 제한이 없습니다." },
      clearance_mm: { label: "화물 사이 간격", hint: "손이나 그리퍼가 들어갈 옆 공간입니다." },
      support_gap_mm: { label: "같은 높이로 보는 차이", hint: "이만큼 낮은 윗면도 위의 화물을 받칩니다." },
    },
    alwaysTitle: "항상 지키는 규칙",
    always: [
      "어떤 화물도 견딜 수 있는 것보다 더 눌리지 않습니다.",
      "비닐 포장 위에는 비닐 포장만 올립니다.",
      "눕힘 금지 화물은 눕히지 않습니다.",
      "최대 적재량을 넘지 않습니다.",
      "모든 화물은 문에서 넣을 수 있고, 역순으로 꺼낼 수 있습니다.",
    ],
  },
);
