import type { Catalogue } from "../catalogue";
import { formatNumber } from "../format";

export const moving: Catalogue["moving"] = {
  bring: "Nhập vào",
  damaged: "Tệp bị thiếu hoặc hỏng.",
  dismiss: "Đã hiểu",
  installFirst: "Hãy thêm Stowline vào màn hình chính trước",
  installFirstHint:
    "Chạm Chia sẻ, rồi Thêm vào MH chính, và làm việc ở đó. Safari có thể xóa công việc sau một tuần không dùng, và ứng dụng đã cài không thấy chúng.",
  move: "Chuyển sang ứng dụng hoặc địa chỉ khác",
  moveHint: "Một tệp chứa mọi công việc, xe, cài đặt và mã ghép nối. Dùng xong hãy xóa.",
  newer: "Tệp từ bản Stowline mới hơn. Hãy cập nhật để mở.",
  otherFile: "Tệp này không được tạo bằng Lưu tất cả.",
  save: "Lưu tất cả",
  someFailed: (count) => `Không mở được ${formatNumber(count)} công việc; phần còn lại đã có.`,
  takeAlong: "Để mang theo công việc và ghép nối, lưu tất cả ở đây rồi nhập vào bên kia.",
  tooLarge: (count) => `Tệp lớn hơn ${formatNumber(count)} MB.`,
  usedBefore: "Đã dùng Stowline trong Safari?",
  usedBeforeHint: "Công việc và ghép nối vẫn ở đó. Chạm Lưu tất cả trong Safari rồi nhập tệp vào đây.",
};
