import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const packing: Catalogue["packing"] = {
  batch: (product, count) => `${product}: ${formatNumber(count)} kiện`,
  block: (across, high, deep, count) =>
    `ngang ${formatNumber(across)}, cao ${formatNumber(high)}, sâu ${formatNumber(deep)}: ${formatNumber(count)} thùng carton`,
  blockPlace: (front, left, up) => `Bắt đầu cách vách đầu ${front}, cách vách trái ${left}, ở độ cao ${up}.`,
  blocksHint: "Các cụm sản phẩm đứng cạnh nhau được xếp lên cùng lúc, từng tường một.",
  carriers: "Pallet, xe lồng và thùng nhựa rỗng",
  columns: {
    vehicle: "Xe",
    product: "Sản phẩm",
    code: "Mã",
    order: "Đơn hàng",
    count: "Thùng carton",
    weight: "Khối lượng",
    volume: "Thể tích",
    metres: "Mét sàn",
  },
  eachLies: (across, high, deep) => `Mỗi kiện rộng ${across}, cao ${high}, sâu ${deep}.`,
  fleetPrint: { title: "In phiếu đóng gói", hint: "Hàng nào ở xe nào." },
  fleetSheets: { title: "In phiếu xếp hàng", hint: "Cách xếp hàng lên từng xe, theo từng bước." },
  fleetWorkbook: { title: "Phiếu đóng gói dạng XLSX", hint: "Mỗi xe một trang, và một trang tổng." },
  layoutHint:
    "Các mặt hàng xếp xen kẽ, nên hãy xếp từng vách từ phía trước, mỗi vách từ sàn lên. Mỗi phần dưới đây cho biết vị trí của một mặt hàng.",
  metresHint: "Chiều dài sàn mà hàng chiếm được chia theo diện tích sàn của từng mặt hàng.",
  rest: (count) => `Thêm ${formatNumber(count)} kiện để lấp đầy, như trong hình`,
  save: "Lưu XLSX",
  seal: (value) => `Niêm phong ${value}`,
  staysBehind: "Để lại",
  title: "Phiếu đóng gói",
  total: "Tổng",
};
