import type { Catalogue } from "../catalogue";
import { formatLength, formatNumber, formatPercent, formatWeight } from "../format";

export const breaches: Catalogue["breaches"] = {
  more: (count) => `及另外 ${formatNumber(count)} 件`,
  other: (rule) => `违反规则“${rule}”。`,
  rules: {
    orientation: () => "朝向：不能这样摆放。",
    tipping: (_, kg, most) =>
      `翻倒：${most ? `此件重 ${formatWeight(kg)}，超过 ${formatWeight(most)} 的货物不得翻倒` : "太重，不能翻倒"}。`,
    door: () => "车门：这个朝向进不了门。",
    payload: (_, kg, most) =>
      `载重：${most ? `货物将重达 ${formatWeight(kg)}，上限为 ${formatWeight(most)}` : "货物将超重"}。`,
    bounds: (_, top, most) =>
      most ? `高度：顶部高 ${formatLength(top)}，上限为 ${formatLength(most)}。` : "边界：超出了货厢。",
    refused: () => "同样大小的货物此前在这里放不下。",
    lifting: (_, kg, most) =>
      `搬抬：${most ? `${formatWeight(kg)} 的货物不得抬过 ${formatLength(most)}` : "太重，不能抬这么高"}。`,
    floor_only: () => "仅限落地：必须放在地板上。",
    pin: () => "锁定：挡住了已锁定的货物。",
    overlap: (who) => `重叠：会碰到${who || "固定设施或车上原有的货物"}。`,
    support: (_, held, least) =>
      least && held < least
        ? `支撑：底面只有 ${formatPercent(held)} 被托住，需要 ${formatPercent(least)}。`
        : "支撑：底面被托住的部分太少。",
    vinyl: (who) => `软包：${who || "软包"}上只能放软包。`,
    fragile: (who) => `易碎：${who || "易碎品"}上只能放易碎品。`,
    bearing: (who) => `承重：${who ? `${who} 或其下方的货物承受不住` : "下方货物承受不住"}。`,
    blocked: (who) => `阻挡：此件与${who || "其他货物"}无法都按顺序装卸。`,
    path: (who) => `通道：${who ? `此件与 ${who} 互相挡路，无法从车门送入` : "无法从车门送入"}。`,
    reach: (who, _, most) =>
      `够取：隔着${who || "其他货物"}，装车人须探身${most ? `超过 ${formatLength(most)}` : "过远"}。`,
    tolerance: (who) => `公差：尺寸稍有偏差，${who && `在 ${who} 旁`}就会太挤。`,
    sequence: () => "顺序：压在了先卸的货物上。",
    unseated: (who) => `${who} 已失去支撑：接下来须重新装车。`,
    settled: (who) => `请检查 ${who}：原先放在上面的货物高度变了。`,
    undermined: (who) => `支撑：${who} 下方的支撑不足。`,
    axles: () => "轴荷：有车轴会超载。",
    consignment: () => "运单：同一运单的货物必须同车。",
  },
};

export const editor: Catalogue["editor"] = {
  bringBack: "自动安排位置",
  chooseAnother: "查找其他货物",
  confirmed: "这件货物已在车上。",
  done: "完成",
  edits: { fits: "这里放得下", displaces: "需要挪动其他货物", breaks: "不能放这里", impossible: "不能放这里" },
  facts: { fits: "这里不违反规则", displaces: "此位置有风险", breaks: "此位置有风险", impossible: "不可能在那里" },
  find: "查找货物",
  hint: "点选货物，再拖动或使用按钮。放下的货物会被锁定。",
  keys: "按键：[ 和 ] 选择；方向键、Page Up、Page Down 移动；R 旋转，T 翻倒；Enter 放下，Escape 放回；P 锁定；Delete 不装。",
  leaveOut: "不装",
  next: "下一件",
  notFound: "可移动的货物中，没有编号或名称与之匹配的。",
  onTop: (count) => `上面的 ${formatNumber(count)} 件将重新安排。`,
  outside: (count) => `不在车上（${formatNumber(count)}）`,
  picker: "货物所在位置",
  pickerHint: "点按所在位置，或拖到那里。",
  picture: "装车方案。选择货物后拖动，或用按键移动。",
  pin: "锁定",
  pinned: "已锁定",
  planRest: "规划其余货物",
  previous: "上一件",
  pushedOut: (count) => `这样会有 ${formatNumber(count)} 件放不下。请规划其余货物，或撤销。`,
  putBack: "放回原处",
  putHere: "放在这里",
  redo: "重做",
  searching: "正在绕开锁定货物规划…",
  shown: "显示的货物，按装车顺序",
  steps: { in: "向前", out: "向门", left: "向左", right: "向右", up: "升高", down: "降低", turn: "旋转", tip: "翻倒" },
  tally: (placed, all, pinned) =>
    `已安排 ${formatNumber(placed)}/${formatNumber(all)} · 已锁定 ${formatNumber(pinned)}`,
  title: "编辑方案",
  under: (count) => `下面的 ${formatNumber(count)} 件将一并锁定。`,
  undo: "撤销",
  unpin: "解锁",
};
