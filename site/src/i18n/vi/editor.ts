import type { Catalogue } from "../catalogue";
import { formatLength, formatNumber, formatPercent, formatWeight } from "../format";

export const breaches: Catalogue["breaches"] = {
  more: (count) => ` và ${formatNumber(count)} kiện nữa`,
  other: (value) => `Vi phạm quy tắc “${value}”.`,
  rules: {
    orientation: () => "Hướng: không được đặt theo chiều này.",
    tipping: (_, kg, most) =>
      most
        ? `Lật: kiện nặng ${formatWeight(kg)}, mà trên ${formatWeight(most)} thì không lật.`
        : "Lật: quá nặng để lật.",
    door: () => "Cửa: chiều này không lọt qua cửa.",
    payload: (_, kg, most) =>
      most
        ? `Tải trọng: hàng sẽ nặng ${formatWeight(kg)}, giới hạn là ${formatWeight(most)}.`
        : "Tải trọng: hàng sẽ quá nặng.",
    bounds: (_, top, most) =>
      most
        ? `Chiều cao: mặt trên ở ${formatLength(top)}, giới hạn là ${formatLength(most)}.`
        : "Giới hạn: nhô ra ngoài khoang hàng.",
    refused: () => "Một kiện cỡ này đã không vừa chỗ này.",
    lifting: (_, kg, most) =>
      most
        ? `Nâng: không được nâng ${formatWeight(kg)} cao quá ${formatLength(most)}.`
        : "Nâng: quá nặng để nâng cao thế này.",
    floor_only: () => "Chỉ đặt sàn: phải đặt trên sàn.",
    pin: () => "Ghim: vướng một kiện đã ghim.",
    overlap: (who) => `Chồng lấn: đụng ${who || "vật cố định hoặc hàng có sẵn trên xe"}.`,
    support: (_, held, least) =>
      least && held < least
        ? `Đỡ: ${formatPercent(held)} đáy được đỡ, cần ${formatPercent(least)}.`
        : "Đỡ: đáy được đỡ quá ít.",
    vinyl: (who) => `Túi nilon: chỉ túi nilon được đặt trên ${who || "túi nilon"}.`,
    fragile: (who) => `Dễ vỡ: chỉ kiện dễ vỡ được đặt trên ${who || "kiện dễ vỡ"}.`,
    bearing: (who) => `Khối lượng: ${who ? `quá nặng cho ${who} hoặc hàng bên dưới` : "hàng bên dưới không chịu nổi"}.`,
    blocked: (who) => `Bị chắn: kiện này và ${who || "hàng khác"} không thể cùng vào và ra đúng lượt.`,
    path: (who) => `Lối vào: ${who ? `kiện này và ${who} chắn lối của nhau` : "không có lối"} từ cửa.`,
    reach: (who, _, most) =>
      `Tầm với: vướng ${who || "hàng khác"}, người xếp phải với ${most ? `hơn ${formatLength(most)}` : "quá xa"}.`,
    tolerance: (who) => `Dung sai: quá chật${who && ` cạnh ${who}`} nếu kích thước hơi lệch.`,
    sequence: () => "Thứ tự: nằm trên hàng phải dỡ trước nó.",
    unseated: (who) => `Không còn gì đỡ ${who}: cần xếp lại ngay sau đây.`,
    settled: (who) => `Kiểm tra ${who}: hàng trên nó đã đổi độ cao.`,
    undermined: (who) => `Đỡ: dưới ${who} còn quá ít chỗ đỡ.`,
    axles: () => "Trục: một trục sẽ quá tải.",
    consignment: () => "Lô hàng: các kiện phải đi cùng nhau.",
  },
};

export const editor: Catalogue["editor"] = {
  bringBack: "Để máy tự xếp",
  chooseAnother: "Tìm kiện khác",
  confirmed: "Kiện đó đã ở trên xe.",
  done: "Xong",
  edits: {
    fits: "Vừa chỗ này",
    displaces: "Phải dời kiện khác",
    breaks: "Không đặt được",
    impossible: "Không đặt được",
  },
  facts: {
    fits: "Không vi phạm quy tắc nào",
    displaces: "Chỗ này có rủi ro",
    breaks: "Chỗ này có rủi ro",
    impossible: "Không thể ở đó",
  },
  find: "Tìm kiện",
  hint: "Chạm một kiện rồi kéo hoặc dùng các nút. Kiện đặt xuống sẽ được ghim.",
  keys: "Phím: [ và ] chọn; mũi tên, Page Up và Page Down di chuyển; R xoay, T lật; Enter đặt xuống, Escape trả lại; P ghim; Delete để lại.",
  leaveOut: "Để lại",
  next: "Kiện sau",
  notFound: "Không kiện nào còn dời được có mã hoặc tên như vậy.",
  onTop: (count) => `${formatNumber(count)} kiện bên trên sẽ được xếp lại.`,
  outside: (count) => `Không trên xe (${formatNumber(count)})`,
  picker: "Vị trí của kiện",
  pickerHint: "Chạm vào chỗ của kiện, hoặc kéo đến đó.",
  picture: "Sơ đồ. Chọn một kiện rồi kéo hoặc dời bằng phím.",
  pin: "Ghim",
  pinned: "Đã ghim",
  planRest: "Tính phần còn lại",
  previous: "Kiện trước",
  pushedOut: (count) => `Như vậy ${formatNumber(count)} kiện hết chỗ. Tính phần còn lại, hoặc hoàn tác.`,
  putBack: "Trả lại",
  putHere: "Đặt ở đây",
  redo: "Làm lại",
  searching: "Đang tính quanh các kiện ghim…",
  shown: "Các kiện hiển thị, theo thứ tự xếp",
  steps: { in: "Đầu xe", out: "Cửa", left: "Trái", right: "Phải", up: "Lên", down: "Xuống", turn: "Xoay", tip: "Lật" },
  tally: (placed, all, pinned) => `Đã đặt ${formatNumber(placed)}/${formatNumber(all)} · ghim ${formatNumber(pinned)}`,
  title: "Sửa sơ đồ",
  under: (count) => `${formatNumber(count)} kiện bên dưới sẽ được ghim cùng.`,
  undo: "Hoàn tác",
  unpin: "Bỏ ghim",
};
