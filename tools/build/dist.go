package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"strings"
	"time"
)

const distDir = "dist"

var platforms = []string{"linux/amd64", "linux/arm64", "darwin/amd64", "darwin/arm64", "windows/amd64"}

// buildDist writes an archive for each platform and one of the site, from the site that has just been built.
func buildDist(version string) error {
	site, err := readFiles(builtDir)
	if err != nil {
		return err
	}
	maps.DeleteFunc(site, func(name string, _ []byte) bool { return path.Ext(name) == ".gz" })
	manual, err := readManual()
	if err != nil {
		return err
	}
	manual["THIRD_PARTY_LICENSES.txt"] = site["licenses.txt"]

	archives := files{}
	prefix := "stowline_" + strings.TrimPrefix(version, "v") + "_"
	if archives[prefix+"site.tar.gz"], err = tarred(prefix+"site", site); err != nil {
		return err
	}
	for _, platform := range platforms {
		system, arch, _ := strings.Cut(platform, "/")
		name, program, pack, ending := prefix+system+"_"+arch, "stowline", tarred, ".tar.gz"
		if system == "windows" {
			program, pack, ending = "stowline.exe", zipped, ".zip"
		}
		content := maps.Clone(manual)
		if content[program], err = compileCommand(system, arch, version); err != nil {
			return err
		}
		if archives[name+ending], err = pack(name, content); err != nil {
			return err
		}
	}
	return writeArchives(archives)
}

func readManual() (files, error) {
	docs, err := readFiles("docs")
	if err != nil {
		return nil, err
	}
	manual := files{}
	for name, data := range docs {
		manual["docs/"+name] = data
	}
	manual["README.md"], err = os.ReadFile("README.md")
	return manual, err
}

func compileCommand(system, arch, version string) ([]byte, error) {
	output := filepath.Join(cacheDir, "dist", system+"_"+arch)
	target := []string{"CGO_ENABLED=0", "GOOS=" + system, "GOARCH=" + arch}
	if _, err := goCommand(target, "build", "-trimpath", "-tags=app", "-ldflags=-s -w -X main.version="+version, "-o", output, "./tools/stowline"); err != nil {
		return nil, err
	}
	return os.ReadFile(output)
}

func writeArchives(archives files) error {
	if err := os.RemoveAll(distDir); err != nil {
		return err
	}
	var sums []byte
	for _, name := range archives.names() {
		if err := writeFile(filepath.Join(distDir, name), archives[name]); err != nil {
			return err
		}
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archives[name]), name)
		fmt.Println(filepath.Join(distDir, name))
	}
	return writeFile(filepath.Join(distDir, "SHA256SUMS"), sums)
}

func modeOf(name string) fs.FileMode {
	if name == "stowline" {
		return 0o755
	}
	return 0o644
}

func tarred(folder string, content files) ([]byte, error) {
	var archive bytes.Buffer
	packer := gzip.NewWriter(&archive)
	w := tar.NewWriter(packer)
	for _, name := range content.names() {
		header := &tar.Header{Name: folder + "/" + name, Size: int64(len(content[name])), Mode: int64(modeOf(name)), ModTime: time.Now()}
		if err := w.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := w.Write(content[name]); err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.Close(), packer.Close())
	return archive.Bytes(), err
}

func zipped(folder string, content files) ([]byte, error) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, name := range content.names() {
		file, err := w.CreateHeader(&zip.FileHeader{Name: folder + "/" + name, Method: zip.Deflate, Modified: time.Now()})
		if err != nil {
			return nil, err
		}
		if _, err := file.Write(content[name]); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return archive.Bytes(), err
}
