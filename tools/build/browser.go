package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"

	"github.com/stowline/stowline/webtests/chromium"
)

// browserPackage holds a headless Chromium for Linux on amd64, with the libraries and a font that it needs.
const browserPackage = "@sparticuz/chromium@158.0.1"

const unpackBrowser = `set -e
npm pack --silent ` + browserPackage + ` | xargs tar -xzf
for name in chromium swiftshader.tar al2023.tar fonts.tar; do
	node -e 'process.stdout.write(zlib.brotliDecompressSync(fs.readFileSync(0)))' < "package/bin/$name.br" > "$name"
done
for archive in *.tar; do tar -xf "$archive"; done
rm -r package ./*.tar ./*.tgz
printf '<fontconfig><dir>%s/fonts</dir><dir>/usr/share/fonts</dir><cachedir>%s/font-cache</cachedir></fontconfig>' "$PWD" "$PWD" > fonts.conf
printf '#!/bin/sh\nLD_LIBRARY_PATH="%s/lib" FONTCONFIG_PATH="%s" exec "%s/chromium" --no-sandbox "$@"\n' "$PWD" "$PWD" "$PWD" > start
chmod +x chromium start`

// provideBrowser makes sure that the browser tests find a Chromium. It prefers the system's own.
func provideBrowser() error {
	_, missing := chromium.Find()
	if missing == nil || os.Getenv("STOWLINE_CHROMIUM") != "" {
		return missing
	}
	if _, err := exec.LookPath("apt-get"); err == nil && os.Geteuid() == 0 {
		fmt.Println("Installing Chromium for the browser tests.")
		err := shell(".", "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium-headless-shell fonts-noto-cjk")
		if _, missing := chromium.Find(); err == nil && missing == nil {
			return nil
		}
	}
	if runtime.GOOS != "linux" || runtime.GOARCH != "amd64" {
		return errors.New("the browser tests need Chromium or Chrome: install one, or set STOWLINE_CHROMIUM to its path")
	}
	fmt.Println("Fetching a headless Chromium for the browser tests.")
	folder := filepath.Join(cacheDir, "browser")
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	return shell(folder, unpackBrowser)
}

func shell(folder, script string) error {
	cmd := exec.Command("sh", "-c", script)
	cmd.Dir, cmd.Stdout, cmd.Stderr = folder, os.Stdout, os.Stderr
	return cmd.Run()
}
