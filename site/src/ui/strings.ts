import { strings } from "../i18n";

export const text = strings(
  {
    close: "Close",
    cancel: "Cancel",
    notANumber: "Enter a number.",
  },
  {
    close: "닫기",
    cancel: "취소",
    notANumber: "숫자를 입력하세요.",
  },
);
