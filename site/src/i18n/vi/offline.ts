import type { Catalogue } from "../catalogue";

export const offline: Catalogue["offline"] = {
  apply: "Cập nhật ngay",
  dismiss: "Đã hiểu",
  failed: "Chưa lưu để dùng khi không có mạng",
  failedHint: "Kiểm tra kết nối, dung lượng trống, và máy đã tin cậy chứng chỉ máy chủ chưa.",
  held: "Có phiên bản mới đang chờ",
  heldHint: "Sẽ áp dụng khi không còn công việc đang xếp.",
  insecure: "Địa chỉ này là HTTP thường",
  insecureHint:
    "Lập sơ đồ và xếp hàng vẫn chạy và được lưu. Nhưng ứng dụng không thể mở khi mất mạng, dùng camera, giữ màn hình sáng hay cài đặt. Muốn vậy, hãy mở qua HTTPS.",
  install: "Cài lên máy này",
  licences: "Giấy phép bên thứ ba",
  offered: "Đã có phiên bản mới",
  offeredHint: "Công việc của bạn được giữ nguyên.",
  ready: "Mở được khi không có mạng",
  retry: "Thử lại",
  storing: "Đang lưu ứng dụng vào máy…",
  version: (value) => `Phiên bản ${value}`,
};
