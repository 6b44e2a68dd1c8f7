import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const scanAndGo: Catalogue["scanAndGo"] = {
  added: (value) => `Giờ quét ${value} để nhận chỗ.`,
  close: "Số còn lại không có ở đây",
  closeHint: "Chúng được ghi là thiếu, và điểm giao sau được mở.",
  closeQuestion: (count) => `Bỏ qua ${formatNumber(count)} bưu kiện?`,
  first: "Lấy trước",
  firstHint: "Lớn hoặc nặng: lấy trước",
  last: "bưu kiện cuối",
  left: (count) => `Còn ${formatNumber(count)} cần quét`,
  loaded: (value) => `${value} đã xếp rồi`,
  loadedHint: "Chưa xác nhận gì.",
  notYet: (value) => `Chưa đến lượt: ${value}`,
  notYetBag: "Chưa đến lượt: túi xếp sau cùng",
  notYetHint: (id, open) => `Đặt ${id} lại. Đang xếp: ${open}.`,
  orScan: "hoặc quét bưu kiện tiếp",
  plan: { title: "Theo sơ đồ", hint: "Màn hình chỉ từng bưu kiện. Xếp được nhiều nhất." },
  prompt: "Quét bưu kiện bất kỳ",
  repeated: "Trùng nhãn vừa quét",
  repeatedHint: "Chưa xác nhận gì. Nếu là thùng carton khác, quét lần nữa.",
  scan: { title: "Quét và xếp", hint: "Quét bưu kiện bất kỳ của điểm giao đang mở. Lần quét sau xác nhận nó." },
  tight: "Xe này gần đầy. Quét và xếp có thể để lại vài phần trăm bưu kiện mà sơ đồ xếp được.",
};
