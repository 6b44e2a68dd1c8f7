import type { Catalogue } from "../catalogue";

export const offline: Catalogue["offline"] = {
  apply: "立即更新",
  dismiss: "知道了",
  failed: "未能存储以供离线使用",
  failedHint: "请检查连接、剩余空间，以及这台平板是否信任服务器的证书。",
  held: "新版本等待启用",
  heldHint: "没有任务在装车时即会启用。",
  insecure: "此地址是普通 HTTP",
  insecureHint:
    "可以规划、装车并保存，但应用不能离线启动、使用相机、保持屏幕常亮或安装。如需这些功能，请通过 HTTPS 打开。",
  install: "安装到此设备",
  licences: "第三方许可",
  offered: "新版本已就绪",
  offeredHint: "任务会保留。",
  ready: "可离线启动",
  retry: "重试",
  storing: "正在将应用存到此设备…",
  version: (release) => `版本 ${release}`,
};
