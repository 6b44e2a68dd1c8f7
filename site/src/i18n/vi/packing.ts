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
  fleetWorkbook: { title: "Phiếu đóng gói dạng XLSX", hint: "Mỗi xe một trang, và một trang tổng." },
  metresHint: "Chiều dài sàn mà hàng chiếm được chia theo thể tích.",
  rest: (count) => `Thêm ${formatNumber(count)} kiện để lấp đầy, như trong hình`,
  save: "Lưu XLSX",
  seal: (value) => `Niêm phong ${value}`,
  staysBehind: "Để lại",
  title: "Phiếu đóng gói",
  total: "Tổng",
};
