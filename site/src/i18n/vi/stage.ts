import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const stage: Catalogue["stage"] = {
  bodies: { van: "Xe van", rigid: "Xe tải", trailer: "Sơ mi rơ-moóc", container: "Container" },
  fill: "Độ đầy",
  loadingMetres: "Mét sàn",
  moreLines: (count) => `và ${formatNumber(count)} nữa`,
  notSaved: "Trình duyệt không tạo được hình.",
  pause: "Tạm dừng",
  play: "Phát thứ tự xếp",
  savePicture: "Lưu hình",
  seenFrom: "Nhìn từ",
  viewpoints: { corner: "3D", top: "Trên", side: "Bên", door: "Cửa" },
  weight: "Hàng",
};
